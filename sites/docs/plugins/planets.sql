CREATE TABLE planets (name TEXT, kind TEXT, radius_km INTEGER, largest_moon TEXT);

INSERT INTO planets VALUES
  ('Mercury', 'rocky', 2440, NULL),
  ('Venus', 'rocky', 6052, NULL),
  ('Earth', 'rocky', 6371, 'Moon'),
  ('Mars', 'rocky', 3390, 'Phobos'),
  ('Jupiter', 'giant', 69911, 'Ganymede'),
  ('Saturn', 'giant', 58232, 'Titan'),
  ('Uranus', 'giant', 25362, 'Titania'),
  ('Neptune', 'giant', 24622, 'Triton');

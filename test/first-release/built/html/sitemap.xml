<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.org/pantry/guide/jam.html</loc></url>
<url><loc>https://example.org/pantry/guide/shopping.html</loc></url>
<url><loc>https://example.org/pantry/index.html</loc></url>
<url><loc>https://example.org/pantry/stock/plum.html</loc></url>
</urlset>

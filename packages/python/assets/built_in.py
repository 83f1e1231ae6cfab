"""The members that a class inherits from Python's built-in ones, which have no source to read."""

# mypy: ignore-errors


class BaseException:
    def add_note(self, note, /):
        """Adds a note, which the traceback shows after the message."""

    def with_traceback(self, tb, /):
        """Gives the exception this traceback, and returns it."""

    args: tuple


class OSError(BaseException):
    #: The system's number for the error.
    errno: int | None
    #: The system's words for the error.
    strerror: str | None
    #: The path that the error is about.
    filename: str | None
    #: The second path, of a call that takes two.
    filename2: str | None


class dict:
    def clear(self):
        """Removes all the items."""

    def copy(self):
        """Returns a shallow copy."""

    @classmethod
    def fromkeys(cls, iterable, value=None, /):
        """Makes a dictionary with these keys, each with the same value."""

    def get(self, key, default=None, /):
        """Returns the value of a key, or the default if there is none."""

    def items(self):
        """Returns a view of the pairs of key and value."""

    def keys(self):
        """Returns a view of the keys."""

    def pop(self, key, default=..., /):
        """Removes a key and returns its value. A missing key gives the default, or else raises KeyError."""

    def popitem(self):
        """Removes and returns the last pair of key and value."""

    def setdefault(self, key, default=None, /):
        """Returns the value of a key, and first sets it to the default if there is none."""

    def update(self, other=(), /, **kwargs):
        """Adds the items of a mapping or of an iterable of pairs, and those given by keyword."""

    def values(self):
        """Returns a view of the values."""


class tuple:
    def count(self, value, /):
        """Returns how often a value occurs."""

    def index(self, value, start=0, stop=..., /):
        """Returns the first index of a value, or raises ValueError."""


class list:
    def append(self, object, /):
        """Adds an item at the end."""

    def clear(self):
        """Removes all the items."""

    def copy(self):
        """Returns a shallow copy."""

    def extend(self, iterable, /):
        """Adds the items of an iterable at the end."""

    def insert(self, index, object, /):
        """Adds an item before an index."""

    def pop(self, index=-1, /):
        """Removes and returns the item at an index."""

    def remove(self, value, /):
        """Removes the first item that equals a value, or raises ValueError."""

    def reverse(self):
        """Reverses the items in place."""

    def sort(self, *, key=None, reverse=False):
        """Sorts the items in place."""

    def count(self, value, /):
        """Returns how often a value occurs."""

    def index(self, value, start=0, stop=..., /):
        """Returns the first index of a value, or raises ValueError."""


class IOBase:
    def close(self):
        """Flushes and closes the stream."""

    def fileno(self):
        """Returns the file descriptor, if there is one."""

    def flush(self):
        """Writes what is buffered."""

    def isatty(self):
        """Returns whether the stream is a terminal."""

    def readable(self):
        """Returns whether the stream can be read from."""

    def readline(self, size=-1, /):
        """Reads one line."""

    def readlines(self, hint=-1, /):
        """Returns a list of the lines."""

    def seek(self, offset, whence=0, /):
        """Moves to a position, and returns it."""

    def seekable(self):
        """Returns whether the position can be changed."""

    def tell(self):
        """Returns the position."""

    def truncate(self, size=None, /):
        """Cuts the stream to a size."""

    def writable(self):
        """Returns whether the stream can be written to."""

    def writelines(self, lines, /):
        """Writes each of some lines."""

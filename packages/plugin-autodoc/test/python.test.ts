// What Python would make of the source, had it run.
import { expect, test } from "vitest";
import { described, whole } from "./described.js";

test("__all__ is followed through its steps, stars, re-exports and relative imports", async () => {
  const site = await described(whole("kit", "undoc-members"), {
    "kit/__init__.py": `
      from . import _tools
      from ._tools import *
      from .deep.inner import Lid as Cover, Pot
      __all__ = ["Pot", "gone"] + _tools.__all__
      __all__ += ("Cover",)
      __all__.append("late")
      __all__.remove("gone")
      def late(): ...
      def unlisted(): ...`,
    "kit/_tools.py": `__all__ = ["stir"]\ndef stir(): ...\ndef secret(): ...`,
    "kit/deep/inner.py": `from .._tools import stir\nclass Pot: ...\nclass Lid: ...`,
  });
  expect(site.signatures()).toEqual(["class kit.Pot", "kit.stir()", "kit.Cover", "kit.late()"]);
  expect([site.paragraphs(), site.messages]).toEqual([["alias of Lid"], []]);
});

test("branches are taken as a current Python takes them, and a fallback stands in for what is missing", async () => {
  const site = await described(whole("kit", "undoc-members", "imported-members"), {
    "kit/__init__.py": `
      import sys, typing
      if sys.version_info < (3, 8):
          def pour(old): ...
      else:
          def pour(new): ...
      if typing.TYPE_CHECKING:
          class OnlyForCheckers: ...
      try:
          from ._missing import boil
      except ImportError:
          def boil(slowly): ...
      def temporary(): ...
      del temporary`,
  });
  expect(site.signatures()).toEqual(["kit.pour(new)", "kit.boil(slowly)"]);
});

test("members are inherited in method resolution order, across modules, with their docstrings", async () => {
  const site = await described(
    ".. autoclass:: kit.Both\n   :members:\n   :inherited-members:\n   :show-inheritance:",
    {
      "base.py": `
      class Root:
          def __init__(self, size=1): ...
          def name(self):
              "Of Root."
          def other(self):
              "Inherited words."
      class Left(Root): ...
      class Right(Root):
          def name(self, loud):
              "Of Right."`,
      "kit.py": `import base as b\nclass Both(b.Left, b.Right):\n    def other(self, own): ...`,
    },
  );
  expect(site.signatures()).toEqual(["class kit.Both(size=1)", "name(loud)", "other(own)"]);
  expect(site.paragraphs()).toEqual(["Bases: Left, Right", "Of Right.", "Inherited words."]);
});

test("decorators say what a method is", async () => {
  const site = await described(whole("kit", "undoc-members"), {
    "kit.py": `
      import abc, functools
      from typing import overload, final
      LIMIT = 30
      class Kettle(abc.ABC):
          @property
          def level(self) -> float: ...
          @level.setter
          def level(self, value): ...
          @functools.cached_property
          def age(self): ...
          @classmethod
          def empty(cls, /, *, limit=LIMIT): ...
          @staticmethod
          def parse(text: "str | None" = "a'b"): ...
          @abc.abstractmethod
          async def boil(self): ...
          @overload
          def pour(self, cups: int) -> int: ...
          @overload
          def pour(self) -> None: ...
          def pour(self, cups=None): ...
          size = property(lambda self: 1, doc="The size.")
          heat = boil
      class Dry(OSError): ...`,
  });
  expect(site.signatures()).toEqual([
    "class kit.Kettle",
    "property level: float",
    "property age",
    "classmethod empty(*, limit=30)",
    `static parse(text: str | None = "a'b")`,
    "abstract async boil()",
    "pour(cups: int) → int",
    "pour() → None",
    "property size",
    "abstract async heat()",
    "exception kit.Dry",
  ]);
});

test("classes of fields get their constructors", async () => {
  const site = await described(whole("kit"), {
    "kit.py": `
      import attr, attrs, collections, enum, typing
      from dataclasses import KW_ONLY, InitVar, dataclass, field
      @dataclass
      class Base:
          name: str
          kinds: typing.ClassVar[int] = 0
      @dataclass(frozen=True)
      class Cup(Base):
          tags: list = field(default_factory=list)
          made: int = field(init=False)
          _: KW_ONLY
          seed: InitVar[int] = 1
      @attrs.define
      class Jug:
          _litres: float = attrs.field(default=1.5)
      @attr.s
      class Old:
          size = attr.ib(kw_only=True)
          plain: int = 0
      class Point(typing.NamedTuple):
          x: int
          y: int = 0
      Pair = collections.namedtuple("Pair", "a b", defaults=[2])`,
  });
  expect(site.signatures().filter((text) => text.startsWith("class"))).toEqual([
    "class kit.Base(name: str)",
    "class kit.Cup(name: str, tags: list = list(), *, seed: int = 1)",
    "class kit.Jug(litres: float = 1.5)",
    "class kit.Old(*, size)",
    "class kit.Point(x: int, y: int = 0)",
    "class kit.Pair(a, b=2)",
  ]);
});

test("enumerations, typed dictionaries, protocols, type parameters and aliases", async () => {
  const site = await described(whole("kit", "undoc-members"), {
    "kit.py": `
      from enum import Enum, auto
      from typing import Protocol, TypedDict
      class Heat(Enum):
          LOW = "low"
          HIGH = auto()
      class Order(TypedDict, total=False):
          cups: int
      class Pours[T](Protocol):
          def pour[U: int](self, into: U) -> T: ...
      type Many[T] = list[T]`,
  });
  expect(site.signatures()).toEqual([
    "class kit.Heat",
    "LOW = 'low'",
    "HIGH",
    "class kit.Order",
    "cups: int",
    "class kit.Pours[T]",
    "pour[U: int](into: U) → T",
    "type kit.Many[T]",
  ]);
  expect(site.paragraphs()).toEqual(["alias of list[T]"]);
});

test("a variable is documented by a comment, by a string after it, in __init__ or in __slots__", async () => {
  const site = await described(whole("kit"), {
    "kit.py": `
      #: Above,
      #: in two lines.
      A = 1
      B = {"b": (2,)}  #: Beside.
      C: int = 3
      "After."
      plain = 4
      class Pot:
          "A pot."
          __slots__ = {"lid": "Slotted."}
          def __init__(me, size):
              if size:
                  #: Set later.
                  me.size: int = size
              me.hidden = 1`,
  });
  expect(site.signatures()).toEqual([
    "kit.A = 1",
    "kit.B = {'b': (2,)}",
    "kit.C: int = 3",
    "class kit.Pot(size)",
    "lid",
    "size: int",
  ]);
  expect(site.paragraphs()).toEqual([
    "Above,\nin two lines.",
    "Beside.",
    "After.",
    "A pot.",
    "Slotted.",
    "Set later.",
  ]);
});

test("a stub gives the types and the source the docstrings, in a namespace package too", async () => {
  const site = await described(`${whole("space.kit")}\n\n${whole("space.fast")}`, {
    "space/kit.py": `def pour(cups=2):\n    "Pours."`,
    "space/kit.pyi": `def pour(cups: int = ...) -> None: ...`,
    "space/fast.pyi": `def boil(degrees: int):\n    "Boils."`,
  });
  expect(site.signatures()).toEqual([
    "space.kit.pour(cups: int = 2) → None",
    "space.fast.boil(degrees: int)",
  ]);
  expect([site.paragraphs(), site.messages]).toEqual([["Pours.", "Boils."], []]);
});

test("bases are read from installed packages, and built-in ones are known", async () => {
  const site = await described(
    ".. autoclass:: kit.Pot\n   :inherited-members:",
    {
      "kit.py": "from metal import Vessel\nclass Pot(Vessel, tuple): ...",
      "../.venv/pyvenv.cfg": "home = /nowhere/bin\nversion = 3.12.1",
      "../.venv/bin/python3": "",
      "../.venv/lib/python3.12/site-packages/metal.py": `class Vessel:\n    def fill(self):\n        "Fills it."`,
    },
    { python: "../.venv/bin/python3" },
  );
  expect(site.ids()).toEqual(["kit.Pot", "kit.Pot.count", "kit.Pot.fill", "kit.Pot.index"]);
});

test("types link through imports, and a long alias is written out below", async () => {
  const site = await described(`${whole("kit")}\n\n${whole("kit.other")}`, {
    "kit/__init__.py": `
      import typing as t
      from ._cup import Cup as Mug
      from ._cup import Cup
      __all__ = ["Cup", "fill"]
      Size = t.Union[int, float]
      Source = t.Union[t.Iterable[bytes], t.Callable[[int], bytes], t.BinaryIO, Mug]
      def fill(cup: "Mug", size: Size, source: Source):
          """Fills.

          :rtype: Mug
          """`,
    "kit/_cup.py": `class Cup:\n    "A cup."`,
    "kit/other.py": `class Cup:\n    "Another."`,
  });
  expect(site.signatures()[1]).toBe("kit.fill(cup: Cup, size: Union[int, float], source: Source)");
  expect(site.paragraphs()).toContain(
    "Source = Union[Iterable[bytes], Callable[[int], bytes], BinaryIO, Cup]",
  );
  expect(site.links()).toEqual(["Cup → kit.Cup", "Mug → kit.Cup", "Cup → kit.Cup"]);
});

test("circles of imports, bases and nested classes end", async () => {
  const site = await described(whole("a", "undoc-members", "inherited-members"), {
    "a.py": "from b import *\nfrom b import ghost\nclass A(B):\n    B = B\nA.A = A",
    "b.py": "from a import *\nfrom a import ghost, A\nclass B(A): ...",
  });
  expect([site.ids().sort(), site.messages]).toEqual([["a.A", "a.A.A", "a.A.B", "a.A.B.A", "a.A.B.B"], []]);
});

test("a syntax error has its place, and the rest is still described", async () => {
  const site = await described(`${whole("kit")}\n\n${whole("fine")}`, {
    "kit.py": `def before():\n    "B."\n\nx = = 1\n\ndef after():\n    "A."`,
    "fine.py": `def works():\n    "W."`,
  });
  expect(site.ids()).toEqual(["kit.before", "kit.after", "fine.works"]);
  expect(site.messages).toEqual([
    expect.stringMatching(/^\.\.\/src\/kit\.py:4:\d: warning: The module "kit" has a syntax error/),
  ]);
});

test("a class keeps its identity through nested calls that decorate it", async () => {
  const site = await described(whole("kit"), {
    "kit.py": `
      class Pot:
          """Holds water."""
      Pot = hashed(compared(Pot, by="size"))`,
  });
  expect([site.signatures(), site.paragraphs()]).toEqual([["class kit.Pot"], ["Holds water."]]);
});

test("what a module's __getattr__ hands out can be named, and is not listed", async () => {
  const site = await described(`${whole("kit")}\n\n.. autofunction:: kit.brew\n.. autofunction:: kit.steep`, {
    "kit/__init__.py": `
      def _steep(minutes): ...
      def __getattr__(name):
          if name == "brew":
              from .old import _brew
              warn("Use steep")
              return _brew
          if name in ("steep", "soak"):
              return _steep
          raise AttributeError(name)`,
    "kit/old.py": "def _brew(leaves): ...",
  });
  expect([site.signatures(), site.messages]).toEqual([["kit.brew(leaves)", "kit.steep(minutes)"], []]);
});

test("an alias keeps its comment when it is imported, and an optional dependency is not None", async () => {
  const site = await described(".. autofunction:: kit.fill\n.. autofunction:: kit.glaze", {
    "kit/__init__.py": "from .inner import fill, glaze",
    "kit/inner.py": `
      try:
          import enamel
      except ImportError:
          enamel = None
      if enamel is None:
          def glaze(*args): ...
      else:
          def glaze(colour): ...
      def pour():
          """Pours."""
      #: The old name.
      fill = pour`,
  });
  expect([site.signatures(), site.paragraphs()]).toEqual([
    ["kit.fill()", "kit.glaze(colour)"],
    ["The old name."],
  ]);
});

test("an empty docstring keeps a method from inheriting one", async () => {
  const site = await described(".. autoclass:: kit.Pot\n   :members:", {
    "kit.py": `
      class Base:
          def pour(self):
              """Pours."""
      class Pot(Base):
          def pour(self):
              """"""`,
  });
  expect(site.signatures()).toEqual(["class kit.Pot"]);
});

test("a class's parameters come before the members that the page describes", async () => {
  const site = await described(
    ".. autoclass:: kit.Pot\n\n   .. attribute:: lid\n\n      On top.",
    { "kit.py": "class Pot:\n    def __init__(self, size: int): ..." },
    { typehints: "description" },
  );
  expect(site.paragraphs()).toEqual(["size (int)", "On top."]);
});

test("a separate constructor is shown even without a docstring", async () => {
  const site = await described(
    ".. autoclass:: kit.Pot",
    { "kit.py": "class Pot:\n    def __init__(self, size): ..." },
    { separateConstructors: true },
  );
  expect(site.signatures()).toEqual(["class kit.Pot", "__init__(size)"]);
});

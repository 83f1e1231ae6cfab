import { dottedName, type Expression } from "../syntax/nodes.js";

/** Documentation describes a current Python, and is the same wherever it is built. */
const VERSION = [3, 14];
const FACTS = new Map<string, unknown>([
  ["sys.platform", "linux"],
  ["os.name", "posix"],
  ["sys.version_info", VERSION],
  ["version_info", VERSION],
  ["sys.version_info.major", VERSION[0]],
  ["sys.version_info.minor", VERSION[1]],
  ["__name__", "a module"],
]);

function factOf(expression: Expression): unknown {
  if (expression.kind === "constant") return expression.value;
  if (expression.kind === "tuple") return expression.items.map(factOf);
  if (expression.kind !== "subscript" || factOf(expression.object) !== VERSION)
    return FACTS.get(dottedName(expression) ?? "");
  const [index] = expression.items;
  return index?.kind === "constant" ? VERSION[Number(index.value)] : VERSION;
}

function order(left: unknown, right: unknown): number {
  if (!Array.isArray(left) || !Array.isArray(right))
    return typeof left === "string" ? Number(left !== right) : Number(left) - Number(right);
  return right.map((item, index) => order(left[index] ?? 0, item)).find(Boolean) ?? 0;
}

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export const isTypeChecking = (test: Expression | undefined): boolean =>
  /(^|\.)(TYPE_CHECKING|MYPY)$/.test(dottedName(test) ?? "");

/** Whether the test of an `if` holds when the module runs, if that can be told. `known` gives a variable's value. */
export function holds(
  test: Expression,
  known: (name: string) => Expression | undefined,
): boolean | undefined {
  if (isTypeChecking(test)) return false;
  if (test.kind === "constant") return Boolean(test.value);
  if (test.kind === "name") {
    const value = known(test.name);
    return value && holds(value, () => undefined);
  }
  if (test.kind === "call" && dottedName(test.callee) === "sys.platform.startswith")
    return test.positional.flatMap(factOf).includes("linux");
  // A variable of the environment switches on something that is usually off.
  if (
    test.kind === "call" &&
    /(^|\.)(environ\.get|getenv)$/.test(test.callee.text) &&
    test.positional.length === 1
  )
    return false;
  if (test.kind !== "operation") return undefined;

  const { operator, operands } = test;
  if (/^(not|and|or)$/.test(operator)) {
    const truths = operands.map((operand) => holds(operand, known));
    if (operator === "not") return truths[0] === undefined ? undefined : !truths[0];
    const decisive = operator === "or";
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  }
  if (/^is( not)?$/.test(operator) && operands[1]?.text === "None") {
    const value = known(operands[0]?.text ?? "");
    return value?.kind === "constant" ? (value.value === null) === (operator === "is") : undefined;
  }
  const [left, right] = operands.map(factOf);
  return left === undefined || right === undefined ? undefined : COMPARISONS[operator]?.(order(left, right));
}

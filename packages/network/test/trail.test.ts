import { expect, test } from "vitest";
import { Trail } from "../src/trail.js";

function after(start: string, location: string, ...cookies: string[]) {
  const trail = new Trail(new URL(start));
  trail.follow({ status: 302, headers: { location, "set-cookie": cookies } });
  return trail;
}

test("a cookie goes only to its own domain and path, and while it lasts", () => {
  const cookies = [
    "host=1",
    "shared=1; Domain=.a.test",
    "other=1; Domain=b.test",
    "deep=1; Path=/x",
    "old=1; Max-Age=0",
  ];
  const sent = (location: string) => after("http://www.a.test/", location, ...cookies).headers.cookie;
  expect(["/x/y", "/xy", "//docs.a.test/", "//b.test/"].map(sent)).toEqual([
    "host=1; shared=1; deep=1",
    "host=1; shared=1",
    "shared=1",
    undefined,
  ]);
});

test("a login follows a redirect within its origin only", () => {
  const user = (location: string) => after("https://me:word@a.test/", location).url.username;
  expect(["/b", "https://a.test/b", "http://a.test/b", "https://b.test/"].map(user)).toEqual([
    "me",
    "me",
    "",
    "",
  ]);
});

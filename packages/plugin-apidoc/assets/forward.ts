// A summary's row holds the anchors of an item that is described on another page. This follows its link.
function forward(): void {
  const anchor = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const link = anchor?.closest(".api-summary td")?.querySelector<HTMLAnchorElement>("a[href]");
  if (link && link.pathname !== location.pathname) location.replace(new URL(location.hash, link.href));
}

forward();
addEventListener("hashchange", forward);

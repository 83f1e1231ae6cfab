// Runs in the 404 page, which a host shows at any address. It finds the site's root by looking for one of its
// files in each folder above. The requests block, since the links that follow need their base before they load.
const probe = document.currentScript?.dataset.probe;
const declared = document.querySelector("base");

function holdsSite(folder: string): boolean {
  const request = new XMLHttpRequest();
  request.open("HEAD", folder + probe, false);
  request.send();
  return request.status === 200 && request.getResponseHeader("content-type")?.includes("css") === true;
}

function findRoot(): string | undefined {
  if (location.protocol === "file:") return "./";
  let folder = location.origin;
  for (const name of location.pathname.split("/").slice(0, -1)) {
    folder += `${name}/`;
    if (holdsSite(folder)) return folder;
  }
  return undefined;
}

if (!declared || !location.href.startsWith(new URL(".", declared.href).href)) {
  const root = findRoot();
  const base = declared ?? document.createElement("base");
  if (root) base.href = `${root}404.html`;
  document.head.append(base);
}

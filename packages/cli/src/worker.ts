import { serve } from "@shedu/engine/host";
import { loadProjects, type ProjectSource } from "./project.js";

await serve(async ({ edition, ...source }: ProjectSource & { edition: number }) => {
  const { projects } = await loadProjects(source);
  return projects[edition] ?? projects[0];
});

import { serve } from "@shedu/engine/host";
import { loadProject } from "./project.js";

await serve(loadProject);

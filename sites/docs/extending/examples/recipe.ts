import { alias, definePlugin } from "shedu";

export const recipe = definePlugin({
  name: "recipe",
  directives: { recipe: alias("tip", { argument: "Recipe", options: { class: "recipe" } }) },
});

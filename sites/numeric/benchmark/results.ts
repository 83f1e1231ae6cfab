// The database that `sqltable` queries. Times are left out, since they differ from one build to the next.
import { rows } from "./run.js";

console.log("CREATE TABLE runs (dataset TEXT, model TEXT, repetition INTEGER, percent REAL);");
for (const { ds_name, model_name, _iexp, own_score } of rows)
  console.log(`INSERT INTO runs VALUES ('${ds_name}', '${model_name}', ${_iexp}, 100.0 * ${own_score});`);

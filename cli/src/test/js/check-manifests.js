// Checks the types, enums and required fields of the manifests in a JSON file, by Kubernetes' own schemas.
import { readFileSync } from "node:fs";

for (const manifest of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  const models = await import(`kubernetes-models/${manifest.apiVersion}/${manifest.kind}`);
  new models[manifest.kind](manifest).validate();
  console.log(manifest.kind);
}

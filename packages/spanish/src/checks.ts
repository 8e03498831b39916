import type { CheckMessages } from "../../gen/src/messages.js";

export const checks: Required<CheckMessages> = {
  checked: (name) => `Comprobación de ${name}`,
  functionSpecFailed: "Falló la especificación de la función",
  failedSpec: (part) => `incumple su especificación. ${part}`,
  threwError: "lanzó",
  replayWithSeed: (seed) => `Repítalo con la semilla ${seed}`,
  notChecked: "Función sin comprobar",
  nothingChecked: "No se comprobó ninguna función. Importe antes los módulos que llaman a s.fdef.",
  noArgsSpec: (name) => `${name} no especifica args, así que no hay con qué llamarla. Añada args a su s.fdef.`,
  noGenerator: ({ path, spec }) => `No se pudo generar un valor${path && ` en ${path}`} para ${spec}`,
  supplyGenerator: (path) =>
    `Dé un generador con withGen(spec, arbitrary)${path && `, o pase { overrides: { ${JSON.stringify(path)}: arbitrary } }`}.`,
};

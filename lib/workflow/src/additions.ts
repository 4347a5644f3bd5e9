import { MICROVM, RUNNABLE_ENGINES } from "./engines.ts";
import type { Manifest } from "./manifest.ts";

/**
 * Lists the keys in use that Tangled's spindle, or Skein's first release, would ignore without a
 * word.
 */
export function additionsOf(manifest: Manifest): string[] {
  const { engine, steps, services, nixos } = manifest;
  // Tangled's microvm engine has images, labels and NixOS services of its own.
  const lacksMachines = engine !== MICROVM && RUNNABLE_ENGINES.includes(engine);
  const hasNixosServices = nixos.postgresql !== undefined || nixos.redis.length > 0;
  const used = {
    needs: manifest.needs.length > 0,
    "steps.when": steps.some(({ when }) => when),
    "steps.allow_failure": steps.some(({ allowFailure }) => allowFailure),
    "steps.workdir": steps.some(({ workdir }) => workdir),
    "steps.user": steps.some(({ user }) => user),
    shell: manifest.shell !== undefined || steps.some(({ shell }) => shell),
    services: services.length > 0 || (lacksMachines && hasNixosServices),
    image: lacksMachines && manifest.image !== undefined,
    runs_on: lacksMachines && manifest.runsOn.length > 0,
    registry: lacksMachines && Object.keys(manifest.registry).length > 0,
  };
  return Object.entries(used).flatMap(([key, isUsed]) => (isUsed ? key : []));
}

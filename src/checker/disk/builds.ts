// To check a whole project for each module would make a build quadratic. So what all answers share is checked once in
// each build, and only an answer's own files are checked every time.

let count = 0;

export const currentBuild = (): number => count;

export function startBuild(): void {
  count++;
}

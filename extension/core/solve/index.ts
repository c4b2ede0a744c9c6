export { changesFor } from './changes';
export { powerRepairs, solvePower } from './power';

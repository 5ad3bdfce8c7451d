export { NodeNames } from '../check/explain/node-names';

/** Why an expression has no answer. */
export type Obstacle =
  'syntax' | 'failed' | 'tooLong' | 'valueSet' | 'profile' | 'reference' | 'regex' | 'several' | 'units';

/** Ends an evaluation that cannot have an answer. */
export class ObstacleError extends Error {
  readonly obstacle: Obstacle;

  constructor(obstacle: Obstacle) {
    super(obstacle);
    this.obstacle = obstacle;
  }
}

function step(particle) {
  const { x, y, vx, vy } = particle;
  const next = Object.assign({}, particle);
  next.x = x + vx;
  next.y = y + vy;
  next.vy = y < 0 ? vy + 0.25 : vy - 0.25;
  return next;
}
export function run() {
  let particles = Array.from({ length: 1000 }, (_, i) => ({
    x: 0.5,
    y: i + 0.5,
    vx: 1.5,
    vy: 0.25,
  }));
  for (let ticks = 1000; ticks > 0; ticks--) particles = particles.map(step);
  return particles.reduce((sum, p) => sum + p.x + p.y, 0);
}

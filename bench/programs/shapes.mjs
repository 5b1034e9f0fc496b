class Square {
  constructor(side) {
    this.side = side;
  }
  area() {
    return this.side * this.side;
  }
  grow(by) {
    return new Square(this.side + by);
  }
}
class Rectangle {
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }
  area() {
    return this.width * this.height;
  }
  grow(by) {
    return new Rectangle(this.width + by, this.height + by);
  }
}
class Triangle {
  constructor(base, height) {
    this.base = base;
    this.height = height;
  }
  area() {
    return (this.base * this.height) / 2;
  }
  grow(by) {
    return new Triangle(this.base + by, this.height);
  }
}
const shapes = Array.from({ length: 3000 }, (_, i) => {
  if (i % 3 === 0) return new Square(i % 10);
  return i % 3 === 1 ? new Rectangle(i % 7, i % 11) : new Triangle(i % 13, 4);
});
export function run() {
  let total = 0;
  for (let by = 0; by < 400; by++) for (const shape of shapes) total += shape.grow(by).area();
  return total;
}

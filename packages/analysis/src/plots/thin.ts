/**
 * At most about `limit` points of a line, keeping its ends and each stretch's lowest and highest,
 * so that a spike survives.
 */
export function thin<ChartPoint extends { y: number }>(
  points: ChartPoint[],
  limit: number,
): ChartPoint[] {
  if (points.length <= limit) return points;
  const stretch = Math.ceil((2 * points.length) / limit);
  const kept = new Set([0, points.length - 1]);
  for (let start = 0; start < points.length; start += stretch) {
    let [low, high] = [start, start];
    for (let i = start; i < Math.min(start + stretch, points.length); i++) {
      if (points[i].y < points[low].y) low = i;
      if (points[i].y > points[high].y) high = i;
    }
    kept.add(low).add(high);
  }
  return points.filter((_, i) => kept.has(i));
}

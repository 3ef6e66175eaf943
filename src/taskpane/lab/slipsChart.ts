import { BarController, BarElement, CategoryScale, Chart, LinearScale, Title } from "chart.js";
import type { SlipCount } from "../../cells/teaching/marking";
import { shorten } from "../../core/errors";
import type { Picture } from "../../sheets/plan";
import { INK } from "../../sheets/style";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Title);

const TITLE = "Commonest slips, by the number of students";
const SIZE = { width: 720, frame: 70, bar: 38 };
const LONGEST_LABEL = 54;

/** On white, whatever the pane's theme, since sheets are printed. */
export function slipsChart(slips: readonly SlipCount[]): Picture {
  const size = { width: SIZE.width, height: SIZE.frame + SIZE.bar * slips.length };
  const labels = slips.map(({ assignment, symbol, hint }) =>
    [`${assignment.name}: ${symbol}`, hint].map((line) => shorten(line, LONGEST_LABEL)),
  );
  const ticks = { color: "#242424", font: { size: 11 } };
  const chart = new Chart(Object.assign(document.createElement("canvas"), size), {
    type: "bar",
    data: { labels, datasets: [{ data: slips.map(({ students }) => students), backgroundColor: INK }] },
    options: {
      ...{ indexAxis: "y", animation: false, responsive: false, devicePixelRatio: 2, events: [] },
      layout: { padding: { left: 10, right: 10 } },
      plugins: { legend: { display: false }, title: { display: true, text: TITLE, color: ticks.color } },
      scales: {
        x: { ticks: { ...ticks, precision: 0 } },
        y: { ticks: { ...ticks, autoSkip: false }, grid: { display: false } },
      },
    },
  });
  Object.assign(chart.ctx, { globalCompositeOperation: "destination-over", fillStyle: "#FFFFFF" });
  chart.ctx.fillRect(0, 0, size.width, size.height);
  const png = chart.toBase64Image().replace(/^data:.*?,/, "");
  chart.destroy();
  return { ...size, png, description: TITLE };
}

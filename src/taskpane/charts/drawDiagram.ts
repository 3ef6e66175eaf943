import {
  Chart,
  type ChartConfiguration,
  type ChartDataset,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  type Scale,
  Title,
} from "chart.js";
import { figure } from "../../core/figures";
import type { Picture } from "../../sheets/plan";
import type { Curve, Diagram, Point } from "./diagram";

Chart.register(Legend, LinearScale, LineController, LineElement, LogarithmicScale, PointElement, Title);

const LIGHT = {
  text: "#242424",
  grid: "#E0E0E0",
  mark: "#C50F1F",
  lines: ["#0F6CBD", "#B85C00", "#107C41", "#7A4BC2"],
};
const DARK = { text: "#E6E6E6", grid: "#474747", mark: "#FF7B85", lines: ["#62ABF5", "#F7A65A", "#5EC78A", "#B99CF0"] };

const PICTURE = { width: 560, height: 360 };

const DASHES: Readonly<Partial<Record<Curve["role"], number[]>>> = { limit: [5, 4], "lower limit": [2, 2] };

/** A thick line would smear a trace. */
const MOST_POINTS_THICK = 100;

function datasetsOf({ curves, mark }: Diagram, colours: typeof LIGHT): ChartDataset<"line", Point[]>[] {
  const lines = curves.map(({ label, points, role }, index) => ({
    label,
    data: [...points],
    yAxisID: role === "second" ? "second" : "y",
    borderColor: DASHES[role] ? colours.text : colours.lines[index],
    backgroundColor: DASHES[role] ? "transparent" : colours.lines[index],
    borderWidth: role === "main" && points.length <= MOST_POINTS_THICK ? 3 : 1.25,
    borderDash: DASHES[role] ?? [],
    showLine: role !== "dots",
    pointRadius: role !== "dots" ? 0 : points.length <= MOST_POINTS_THICK ? 3.5 : 1,
    order: 1,
  }));
  const marks = (mark ? [mark] : []).map(({ label, ...point }) => ({
    label,
    data: [point],
    borderColor: colours.mark,
    backgroundColor: colours.mark,
    pointRadius: 5,
    order: 0,
  }));
  return [...lines, ...marks];
}

/** A logarithmic scale is labelled at 1, 2 and 5 of each decade. */
function tickLabel(value: number, isLogarithmic: boolean): string | undefined {
  const isRound = [1, 2, 5].includes(Number(value.toExponential(3).split("e")[0]));
  return isLogarithmic && !isRound ? undefined : figure(value);
}

/** A logarithmic scale starts its ticks at a round figure, even one that lies off the axis. */
function dropOuterTicks(scale: Scale): void {
  scale.ticks = scale.ticks.filter(({ value }) => value >= scale.min && value <= scale.max);
}

export function chartOf(diagram: Diagram, dark: boolean): ChartConfiguration<"line", Point[]> {
  const { title, xTitle, yTitle, secondTitle, isLogarithmic } = diagram;
  const colours = dark ? DARK : LIGHT;
  const hasDots = diagram.curves.some(({ role }) => role === "dots");
  const [color, font] = [colours.text, { size: 11 }];
  const scale = (text: string, hasGrid = true): object => ({
    type: isLogarithmic ? "logarithmic" : "linear",
    beginAtZero: !isLogarithmic,
    grace: hasDots ? "5%" : 0,
    title: { display: true, text, color, font, padding: 0 },
    grid: { color: colours.grid, drawOnChartArea: hasGrid },
    ticks: {
      color,
      font,
      maxRotation: 0,
      autoSkip: !isLogarithmic,
      callback: (value: number) => tickLabel(value, isLogarithmic),
    },
  });
  return {
    type: "line",
    data: { datasets: datasetsOf(diagram, colours) },
    options: {
      animation: false,
      events: [],
      maintainAspectRatio: false,
      plugins: {
        title: { display: true, text: title, color, padding: { bottom: 6 } },
        legend: { position: "bottom", labels: { color, font, boxWidth: 12, boxHeight: 4, padding: 8 } },
      },
      scales: {
        x: { ...scale(xTitle), bounds: hasDots ? "ticks" : "data", afterBuildTicks: dropOuterTicks },
        y: scale(yTitle),
        ...(secondTitle && { second: { ...scale(secondTitle, false), position: "right" } }),
      },
    },
  };
}

/** In light colours on white, whatever the pane's theme, since sheets are printed. */
export function pictureOf(diagram: Diagram): Picture {
  const canvas = Object.assign(document.createElement("canvas"), PICTURE);
  const { options, ...rest } = chartOf(diagram, false);
  const chart = new Chart(canvas, { ...rest, options: { ...options, responsive: false, devicePixelRatio: 2 } });
  Object.assign(chart.ctx, { globalCompositeOperation: "destination-over", fillStyle: "#FFFFFF" });
  chart.ctx.fillRect(0, 0, PICTURE.width, PICTURE.height);
  const png = chart.toBase64Image().replace(/^data:.*?,/, "");
  chart.destroy();
  return { ...PICTURE, png, description: diagram.title };
}

import type { PowerFlow } from "../../core/screw/drive";
import type { LoadDirection } from "../../core/screw/duty";
import type { RatingKind, Service } from "../../core/screw/factors";
import type { Method } from "../../core/screw/mounting";
import { vocabulary } from "../values/words";

export const MAKERS = vocabulary<Method>({
  AVIA: "FOP AVIA, FOP AVIA S.A., АВИА, АВІА",
  MICRON: "MIKRON, МИКРОН, МІКРОН",
});

export const LOAD_DIRECTIONS = vocabulary<LoadDirection>({
  both: "all, ±, oba, obie, obydwa, оба, обе, обидва",
  positive: "pos, plus, +, dodatni, положительный, додатний",
  negative: "neg, minus, ujemny, отрицательный, від'ємний",
});

export const RATING_KINDS = vocabulary<RatingKind>({
  dynamic: "dyn, C, dynamiczny, ruchowa, динамический, динамічний",
  static: "stat, C0, statyczny, spoczynkowa, статический, статичний",
});

export const SERVICES = vocabulary<Service>({
  smooth:
    "no shock, uniform, równomierny, równomierny bieg, spokojna, bez wstrząsów, плавный, равномерный, спокойная, без ударов, рівномірний, спокійна",
  "light shock":
    "light shocks, light impact, lekkie uderzenia, lekkie wstrząsy, лёгкие удары, умеренные удары, помірні удари",
  "heavy shock":
    "heavy shocks, heavy impact, silne uderzenia, silne uderzenia i wibracje, silne wstrząsy, сильные удары",
  normal: "normalny, нормальный",
  variable: "varying, zmienny, переменный, змінний",
  shock: "shocks, impact, uderzeniowe, uderzenia, ударный, удары",
});

export const POWER_FLOWS = vocabulary<PowerFlow>({
  drive: "driving, forward, napęd, napędzanie, привод, прямой, привід, прямий",
  back: "backdrive, backdriving, backward, reverse, wsteczny, odwrotny, обратный, назад, зворотний",
});

export type Language = "English" | "Polish";

/** Turns a text of ours into the enquiry's language. The user's own texts never pass through it. */
export type Say = (english: string) => string;

/** Each # stands for a number of the text, in order. The questionnaire's terms are those that AVIA prints. */
const POLISH: Readonly<Record<string, string>> = {
  "Ball screw enquiry": "Zapytanie ofertowe na śruby kulowe",
  Supplier: "Dostawca",
  Date: "Data",
  Reference: "Numer zapytania",
  Company: "Zamawiający",
  Address: "Adres",
  Contact: "Kontakt",
  Drawings: "Rysunki",
  Note: "Informacje dodatkowe",
  "Currency of your prices": "Waluta cen",
  "Please fill in the currency, the prices and the delivery times, and send this sheet back. Give net prices for one screw. Where you offer another screw, change its code. For a price from a greater quantity, repeat the line's number in a spare row.":
    "Prosimy wpisać walutę, ceny i terminy dostawy oraz odesłać ten arkusz. Prosimy podać ceny netto za jedną śrubę. Jeśli oferują Państwo inną śrubę, prosimy zmienić jej oznaczenie. Cenę dla większej ilości prosimy wpisać w wolnym wierszu, z numerem pozycji.",
  "No.": "Lp.",
  "Order code": "Oznaczenie",
  Quantity: "Ilość",
  "Unit price": "Cena jednostkowa",
  "Min. quantity": "Ilość minimalna",
  "Delivery [days]": "Termin dostawy [dni]",
  Remarks: "Uwagi",
  Transport: "Transport",
  Packing: "Opakowanie",
  "Ball screw": "Śruba kulowa",
  "right hand": "gwint prawy",
  "left hand": "gwint lewy",
  "length # mm": "długość # mm",
  "thread # mm": "gwint # mm",
  "class #": "klasa #",
  "class T#": "klasa T#",
  Questions: "Pytania",
  "We found no such screw in your catalogue. If you can offer one, please write its code in its place.":
    "Nie znaleźliśmy takiej śruby w Państwa katalogu. Jeśli mogą ją Państwo zaoferować, prosimy wpisać jej oznaczenie.",
  "The hand, the lengths or the class are still open.": "Kierunek zwoju, długości lub klasa nie są jeszcze ustalone.",
  "Your catalogue lists this screw up to # mm: can you make this length?":
    "Katalog podaje dla tej śruby długość do # mm: czy wykonają Państwo tę długość?",
  "Drawing to quote for line #": "Rysunek do wyceny, pozycja #",
  "Technical data of line #": "Kwestionariusz doboru, pozycja #",
  "to fill in": "do uzupełnienia",

  "2. Application": "2. Rodzaj zastosowania",
  "Type of machine": "Typ maszyny",
  "3, 4. Dimensions and nut": "3, 4. Dane wymiarowe i typ nakrętki",
  "Nominal diameter": "Średnica nominalna",
  Lead: "Skok nominalny",
  "Hand of the thread": "Kierunek zwoju",
  right: "prawy",
  left: "lewy",
  "Thread length": "Długość gwintu kulkowego",
  "Overall length": "Długość całkowita śruby",
  "Nut type": "Typ nakrętki",
  "5. Required performance": "5. Wymagane parametry eksploatacyjne",
  "Accuracy class": "Klasa dokładności gwintu",
  "Lead compensation C": "Odchylenie linii średniej skoku C",
  "Drag torque of the preload": "Moment oporowy napięcia wstępnego",
  "no preload": "bez napięcia wstępnego",
  "estimated for # N preload": "szacunek dla napięcia # N",
  Stiffness: "Wymagana sztywność",
  "screw, nut and supports": "śruba, nakrętka i podpory",
  "Greatest backlash": "Dopuszczalny luz osiowy",
  "as in the catalogue": "według katalogu",
  "6, 7. Conditions and special requirements": "6, 7. Warunki pracy i wymagania specjalne",
  Environment: "Agresywność środowiska",
  "dust, coolant": "pył, chłodziwo",
  "Working temperature": "Temperatura pracy",
  Lubrication: "Rodzaj smarowania",
  "grease or oil": "smar lub olej",
  "Working position": "Położenie podczas pracy",
  horizontal: "poziome",
  vertical: "pionowe",
  "inclined #°": "pochylone #°",
  "Nature of the load": "Charakter obciążeń",
  "smooth or shocks": "równomierne lub z uderzeniami",
  smooth: "równomierne",
  "light shock": "lekkie uderzenia",
  "heavy shock": "silne uderzenia",
  normal: "normalne",
  variable: "zmienne",
  shock: "uderzeniowe",
  "Greatest speed": "Maksymalna prędkość obrotowa",
  rpm: "obr/min",
  "Other requirements": "Inne wymagania",

  Duty: "Obciążenie i cykl pracy",
  Bearings: "Łożyskowanie",
  "fixed-free": "utwierdzenie – koniec swobodny",
  "supported-supported": "podparcie – podparcie",
  "fixed-supported": "utwierdzenie – podparcie",
  "fixed-fixed": "utwierdzenie – utwierdzenie",
  "Unsupported length": "Długość między podporami",
  "Life wanted": "Wymagana trwałość",
  "load factor #": "współczynnik obciążenia #",
  "Greatest load": "Największe obciążenie",
  "mean # N at # rpm": "średnio # N przy # obr/min",
  Stroke: "Przesuw roboczy",
  "Greatest lead error": "Dopuszczalny błąd skoku",
  "Stiffness of the axis": "Sztywność osi",
  Phase: "Faza",
  "Phase #": "Faza #",
  "Load [N]": "Siła [N]",
  "Speed [rpm]": "n [obr/min]",
  "Time [%]": "Czas [%]",
  "peak # rpm": "maks. # obr/min",
  "out, speeding up": "wysuw, rozpędzanie",
  "out, steady": "wysuw, ruch ustalony",
  "out, slowing down": "wysuw, hamowanie",
  "out, dwell": "wysuw, postój",
  "back, speeding up": "powrót, rozpędzanie",
  "back, steady": "powrót, ruch ustalony",
  "back, slowing down": "powrót, hamowanie",
  "back, dwell": "powrót, postój",
  "The duty has # phases, too many for this page. Its table is sent separately.":
    "Liczba faz cyklu (#) nie mieści się na tej stronie. Ich tabelę przesyłamy osobno.",
};

const NUMBER = /-?\d+(?: \d{3})*(?:\.\d+)?/g;

function inPolish(english: string): string {
  const key = [english, english.replace(NUMBER, "#")].find((text) => Object.hasOwn(POLISH, text));
  const numbers = english.match(NUMBER) ?? [];
  return POLISH[key ?? ""]?.replace(/#/g, () => numbers.shift()?.replace(".", ",") ?? "") ?? english;
}

export function speaking(language: Language): Say {
  return language === "Polish" ? inPolish : (english) => english;
}

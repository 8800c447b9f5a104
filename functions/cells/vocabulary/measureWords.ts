// Headings of what is applied to a unit in a test, and of what is measured on it.
import { temperatureUnitIn } from "./units";
import { headingMatcher } from "./words";

const namesHeat = headingMatcher(
  "temp, *temperatur*, oven, chamber, deg, degrees, forno, estufa, horno, four, etuve, ofen",
);

export const namesTemperature = (heading: string) =>
  namesHeat(heading) || temperatureUnitIn(heading) !== undefined;

/** A stress under which life falls as a power. */
export const namesOtherStress = headingMatcher(
  "volt*, v, kv, vdc, vac, current, amps, ma, milliamp*, load, force, kn, torque, speed, rpm, pressure, bar, psi, " +
    "mpa, ksi, humid*, rh, vibration, grms, strain, tensao, corrente, carga, forca, velocidad*, pressao, umidade, " +
    "tension, corriente, fuerza, presion, humedad, courant, charge, vitesse, pression, *spannung, *strom, last, " +
    "belastung, kraft, drehzahl, *druck, *feucht*",
);

/** A stress of no stated kind. */
export const namesStress = headingMatcher("stress, estresse, estres, esfuerzo, contrainte, beanspruchung");

export const namesWear = headingMatcher(
  "wear, worn, tread, depth, thick*, wall, crack*, length, lumen*, lux, light, output, flux, capacit*, resistan*, " +
    "clearance, diameter, loss, drift, reading, measure*, value, mm, mils, desgaste, sulco, profundidad*, " +
    "espessura, espesor, trinca, grieta, leitura, lectura, medi*, usure, profondeur, epaisseur, fissure, mesure, " +
    "verschleiss, *tiefe, *dicke, *starke, riss*, messwert",
);

export const namesLimit = headingMatcher(
  "limit*, min, minimum, max, maximum, threshold, tmin, minim*, maxim*, seuil, *grenz*, mindest*",
);

/** The reading of a unit that has not yet been used. */
export const namesNew = headingMatcher(
  "new, initial, original, nominal, baseline, novo, nuevo, inicial, neuf, neu, anfang*",
);

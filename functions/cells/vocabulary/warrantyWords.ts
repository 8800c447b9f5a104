import { headingMatcher } from "./words";

/** Of units, or of the date when they went out. */
export const namesSale = headingMatcher(
  "sold, sale, sales, ship*, dispatch*, despatch*, deliver*, purchase*, bought, install*, in service, registered, " +
    "registration, activat*, produc*, built, build, manufactur*, volume, population, cohort, invoice*, " +
    "vend*, venta*, compra*, expedi*, embar*, enviad*, envio*, entreg*, despach*, fabric*, faturad*, " +
    "vente*, achat, livr*, mise en service, *verkauf*, kauf*, *liefer*, versand*, absatz*, inbetriebnahme*",
);

/** Of a claim, or of the date when it came in. */
export const namesClaim = headingMatcher(
  "claim*, return*, fail*, repair*, complain*, rma, report*, received, reclam*, devol*, retorn*, falha*, fall*, " +
    "averia*, repar*, garantia, retour*, panne*, defaill*, sinistre*, reklam*, *ausfall*, schaden*, rucklauf*, " +
    "ruckgabe*, beanstand*, garantiefall*",
);

/** A column of a warranty chart that is a period of service, and not of the calendar. */
export const namesService = headingMatcher(
  "mis, mos, mob, age, in service, in field, after, since, idade, edad, em servico, en servicio, apos, " +
    "despues, en service, apres, alter, betriebsmonat*, einsatzmonat*, nach",
);

export const namesRunningTotal = headingMatcher("cum, cumul*, accumul*, acum*, kumul*, to date, ytd");

export const namesShare = (heading: string): boolean => heading.includes("%") || namesRate(heading);
const namesRate = headingMatcher("rate, percent*, ppm, taxa, tasa, taux, *quote, anteil");

export const namesWarranty = headingMatcher("warranty, cover*, guarantee, garanti*, gewahrleistung*");

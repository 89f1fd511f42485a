package org.yearclass.data.internal.columns;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The headers that probably mean a standard column: those of the large survey and sampling databases, of other
 * languages, and of habit. A guess is taken only if no usual header has that meaning, and the cells bear it out.
 */
final class HeaderGuesses {
    /** Every usual header ranks before this. */
    static final int RANK = 1000;

    private static final String LENGTHS =
            "cm=1 cms=1 centimeters=1 centimetres=1 mm=0.1 millimeters=0.1 millimetres=0.1 in=2.54 inch=2.54 inches=2.54";
    private static final String WEIGHTS =
            "kg=1 kgs=1 kilos=1 kilograms=1 g=0.001 gr=0.001 gm=0.001 gms=0.001 grams=0.001 gram=0.001 lb=0.45359237 lbs=0.45359237 pounds=0.45359237 oz=0.028349523125";
    private static final String DURATIONS = "h=1 hr=1 hrs=1 hour=1 hours=1 min=1/60 mins=1/60 minute=1/60 minutes=1/60";
    private static final String AREAS =
            "km2=1 sqkm=1 kmsq=1 ha=0.01 hectares=0.01 m2=0.000001 nm2=3.429904 nmi2=3.429904 sqnm=3.429904 sqnmi=3.429904 nmsq=3.429904";
    private static final String DEPTHS = "m=1 meters=1 metres=1 fm=1.8288 fathoms=1.8288 ft=0.3048 feet=0.3048";
    private static final String KIND_OF_LENGTH =
            "(fish|body|total|tot|fork|standard|std|carapace|mantle|shell|observed|obs|measured|final|natural|capture|cap|catch|mid|lower|poh|pof|mef|precaudal|t|f|s)";
    private static final String NUMBER =
            "(numbers?|num|no|nos|nb|nr|n|counts?|cnt|freq|frequency|frequencies|abundance|quantity|qty)";
    private static final String COUNTED =
            "(total|of|at|per|fish|length|len|lngt|age|aged|class|measured|caught|sampled|observed|obs|individuals|indiv|inds|raised|catch|size|unit)";
    private static final String OF_TOW =
            "(tow|haul|trawl|set|fishing|event|start|shoot|shooting|begin|mid|best|station|decimal|dec)";

    /** {@code factors} are by the unit that ends a header, the standard unit first. */
    private record Guess(Pattern pattern, Map<String, String> factors) {}

    private static final Map<StandardColumn, Guess> GUESSES = new EnumMap<>(StandardColumn.class);

    static {
        add(
                StandardColumn.TOW,
                "(fishingevent|event|net|lift|drag|shot)(id|no|num|number)|(tow|haul|trawl|station)(num|nr|code|name|key)|idhaul|said|serialnumber|lance|trait|cala|arrasto",
                "");
        add(StandardColumn.TRIP, "(cruise|voyage)(id|no|number|code)|tripnum|cruise6|viaje|marea|maree|campana", "");
        add(
                StandardColumn.DATE,
                "(capture|catch|collection|sampling|samp|survey|set|event|landing|fishing)date|date(of)?(capture|captured|caught|collected|sampled|sampling|catch|set)|date(yyyymmdd|ddmmyyyy|mmddyyyy)|fecha|dato|datum|data|tanggal",
                "");
        add(
                StandardColumn.YEAR,
                "(capture|catch|collection|sample|sampling|survey|calendar|est|fish)(year|yr)|(year|yr)(of)?(capture|cap|captured|caught|collected|sampled)|years|yyyy|fyear|an|ano|anio|anno|annee|jahr|aar|tahun",
                "");
        add(StandardColumn.LATITUDE, OF_TOW + "*(latitude|lat)(dd|deg|start|n)*|latitud", "");
        add(StandardColumn.LONGITUDE, OF_TOW + "*(longitude|long|lon)(dd|deg|start|e)*", "");
        add(StandardColumn.DEPTH_M, OF_TOW + "*depth|profundidad|profondeur", DEPTHS);
        add(StandardColumn.CATCH_KG, "(total)?catch(weight|wt|wgt)?|expcatchwt|captura", WEIGHTS);
        add(StandardColumn.CATCH_NUMBER, "(total|exp)?catch(num|n)", "");
        add(
                StandardColumn.EFFORT,
                OF_TOW + "*(duration|dur)|effort|soak(time)?|(minutes|hours)(towed|fished)",
                DURATIONS);
        add(StandardColumn.SWEPT_AREA_KM2, "sweptarea|areaswept", AREAS);
        add(StandardColumn.STRATUM, "strat|stratum(no|num|number)|estrato|strate", "");
        add(
                StandardColumn.SPECIES,
                "(fish)?(species|specie|spec|spp|sp|taxon|taxa)(common|scientific|science|latin|fao)?(code|name|id|cd)?|(sci|latin|com|scientific)name|svspp|(valid)?aphia(id)?|especies?|espece|art|spesies|stock",
                "");
        add(
                StandardColumn.SEX,
                "(fish|specimen|catch)sex|sex(id|mf|description|desc)|sexo|sexe|sesso|geschlecht|kjonn",
                "");
        add(
                StandardColumn.LENGTH_CM,
                KIND_OF_LENGTH
                        + "*(lengths?|lenght|len|lgth|lngth|lngt|leng|size)(class|classes|bins?|group|cat|category|interval|mid|midpoint|total|fork|standard|[tfs]l|atcapture|cap|measurement|value)*|[tfs]l|cl|dml|lt|lf|ljfl|lclass|lbin|fmclassmeasured|(talla|tallas|longitud|comprimento|longueur|taille|lunghezza|largo)(total|totale|furcal|horquilla|estandar|padrao)?|lengde|laenge|lange|lengte|panjang",
                LENGTHS);
        add(
                StandardColumn.WEIGHT_KG,
                "(fish|body|total|tot|whole|round|wet|individual|ind|live|specimen)*(weight|wt|wgt|wght|mass)|w|tw|bw|(peso|poids)(total)?|gewicht|vekt|berat",
                WEIGHTS);
        add(
                StandardColumn.AGE,
                "(fish|final|best|consensus|otolith|oto|scale|specimen|estimated|est|assigned|agreed)*ages?(class|group|final|est|estimate|rings|atcapture|cap)?(in)?(years|year|yrs|yr)?|annuli|edad|idade|alder|alter|eta|umur",
                "");
        add(
                StandardColumn.COUNT,
                "(?!(fish|individuals?|indiv|size|class|catch|unit|age)(number|num|no|nr|nb)$|agen$)" + COUNTED + "*"
                        + NUMBER + COUNTED
                        + "*|fmnumberatunit|(hl|ca)noatlngt|ca[an]|canum|numlen|expnumlen|frecuencia|frequencia|numero|nombre|effectif|anzahl|antall|jumlah",
                "");
        add(StandardColumn.RAISING_FACTOR, "(raising|raise|expansion|subsampling|sub)(factor|fac)", "");
        add(StandardColumn.AREA, "(stratum|strata|strat)?(area|surface)", AREAS);
    }

    private HeaderGuesses() {}

    private static void add(StandardColumn column, String stems, String units) {
        Map<String, String> factors = new LinkedHashMap<>();
        Stream.of(units.split(" "))
                .filter(unit -> !unit.isEmpty())
                .forEach(unit -> factors.put(unit.replaceFirst("=.*", ""), unit.replaceFirst(".*=", "")));
        String unit =
                factors.isEmpty() ? "(?<unit>)" : "(?:(?:in)?(?<unit>" + String.join("|", factors.keySet()) + "))?";
        GUESSES.put(column, new Guess(Pattern.compile("(?:" + stems + ")" + unit), factors));
    }

    static Optional<StandardColumn.Synonym> match(StandardColumn column, String simplifiedHeader) {
        Guess guess = GUESSES.get(column);
        if (guess == null
                || simplifiedHeader.isEmpty()
                || simplifiedHeader.length() > 60
                || Character.isDigit(simplifiedHeader.charAt(0))) {
            return Optional.empty();
        }
        Matcher header = guess.pattern().matcher(simplifiedHeader);
        if (!header.matches()) {
            return Optional.empty();
        }
        // The ICES regional database fixes its unit, and some headers start with theirs.
        String unit = simplifiedHeader.equals("fmclassmeasured")
                ? "mm"
                : simplifiedHeader.replaceFirst("^(minutes|hours)(towed|fished)$|.*", "$1");
        String factor = guess.factors().get(unit.isEmpty() ? String.valueOf(header.group("unit")) : unit);
        String assumed = factor != null
                ? ""
                : guess.factors().keySet().stream().findFirst().orElse("");
        return Optional.of(new StandardColumn.Synonym(
                column, simplifiedHeader, RANK + (assumed.isEmpty() ? 0 : 1), factor == null ? "1" : factor, assumed));
    }
}

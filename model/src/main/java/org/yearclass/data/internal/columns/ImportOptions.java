package org.yearclass.data.internal.columns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.DateOrder;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.Remedy;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;

/** The settings of a {@link SampleImport}. Changed only while being copied. */
public final class ImportOptions extends Options {
    private static final long serialVersionUID = 1L;

    public String path = "";
    public String name = "";
    public String species = "";
    public String encoding = "";
    public String sheet = "";

    public @Nullable DateOrder dateOrder;

    public @Nullable DecimalMark decimalMark;

    public @Nullable LengthUnit lengthUnit;

    public Map<Role, String> files = new EnumMap<>(Role.class);
    public Map<Role, Frame> tables = new EnumMap<>(Role.class);
    /** Simplified header to the header it stands for; "" for a column with no standard meaning. */
    public Map<String, String> columns = new LinkedHashMap<>();

    public Map<String, Sex> sexCodes = new LinkedHashMap<>();

    /** In lower case. */
    public List<String> missingCodes = List.of();

    /** For a header, the values of the rows to keep. */
    public Map<String, List<String>> only = new LinkedHashMap<>();

    /** The calls that give these settings, in which a table is named after its role. */
    public String calls() {
        List<String> calls = new ArrayList<>();
        if (!path.isEmpty()) {
            calls.add(Remedy.call("from", path));
        }
        files.forEach((role, file) -> calls.add(Remedy.call(role.label(), file)));
        tables.keySet().forEach(role -> calls.add("." + role.label() + "(" + role.label() + ")"));
        Stream.of(
                        Remedy.text("named", name),
                        Remedy.text("sheet", sheet),
                        Remedy.text("species", species),
                        Remedy.text("encoding", encoding))
                .filter(setting -> !setting.value().isEmpty())
                .forEach(setting -> calls.add(setting.call()));
        Stream.<@Nullable Enum<?>>of(dateOrder, decimalMark, lengthUnit)
                .filter(Objects::nonNull)
                .forEach(option -> calls.add(Remedy.option(option).call()));
        columns.forEach((header, meaning) ->
                calls.add((meaning.isEmpty() ? Remedy.covariate(header) : Remedy.column(header, meaning)).call()));
        sexCodes.forEach(
                (code, sex) -> calls.add(Remedy.sexCode(code, sex.name()).call()));
        missingCodes.forEach(code -> calls.add(Remedy.missing(code).call()));
        only.forEach((header, values) ->
                values.forEach(value -> calls.add(Remedy.only(header, value).call())));
        return String.join("", calls);
    }
}

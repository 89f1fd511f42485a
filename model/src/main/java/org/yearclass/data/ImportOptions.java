package org.yearclass.data;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Frame;

/** The settings of a {@link SampleImport}. Changed only while being copied. */
final class ImportOptions implements Serializable {
    private static final long serialVersionUID = 1L;

    String path = "";
    String name = "";
    String species = "";
    String encoding = "";
    String sheet = "";

    @Nullable
    DateOrder dateOrder;

    @Nullable
    DecimalMark decimalMark;

    @Nullable
    LengthUnit lengthUnit;

    final Map<Role, String> files = new EnumMap<>(Role.class);
    final Map<Role, Frame> tables = new EnumMap<>(Role.class);
    /** Simplified header to the header it stands for; "" for a column with no standard meaning. */
    final Map<String, String> columns = new LinkedHashMap<>();

    final Map<String, Sex> sexCodes = new LinkedHashMap<>();

    ImportOptions copy() {
        ImportOptions copy = new ImportOptions();
        copy.path = path;
        copy.name = name;
        copy.species = species;
        copy.encoding = encoding;
        copy.sheet = sheet;
        copy.dateOrder = dateOrder;
        copy.decimalMark = decimalMark;
        copy.lengthUnit = lengthUnit;
        copy.files.putAll(files);
        copy.tables.putAll(tables);
        copy.columns.putAll(columns);
        copy.sexCodes.putAll(sexCodes);
        return copy;
    }
}

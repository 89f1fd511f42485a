package org.yearclass.data.internal.columns;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.DateOrder;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;

/** The settings of a {@link SampleImport}. Changed only while being copied. */
public final class ImportOptions implements Serializable {
    private static final long serialVersionUID = 1L;

    public String path = "";
    public String name = "";
    public String species = "";
    public String encoding = "";
    public String sheet = "";

    public @Nullable DateOrder dateOrder;

    public @Nullable DecimalMark decimalMark;

    public @Nullable LengthUnit lengthUnit;

    public final Map<Role, String> files = new EnumMap<>(Role.class);
    public final Map<Role, Frame> tables = new EnumMap<>(Role.class);
    /** Simplified header to the header it stands for; "" for a column with no standard meaning. */
    public final Map<String, String> columns = new LinkedHashMap<>();

    public final Map<String, Sex> sexCodes = new LinkedHashMap<>();

    public ImportOptions copy() {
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

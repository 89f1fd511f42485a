package org.yearclass.data.internal.columns;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.DateOrder;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.Sex;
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
}

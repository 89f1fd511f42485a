package org.yearclass.internal;

import java.util.List;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;
import tech.tablesaw.table.Relation;

/**
 * A result's table that remembers the result's warnings, since tables are what join one step of an analysis to the next.
 * So do its copies, and tables that are cut from it or appended to it. A file does not.
 */
final class SourcedTable extends Table {
    private List<Warning> warnings;

    private SourcedTable(Table table, List<Warning> warnings) {
        super(table.name(), table.columns());
        this.warnings = warnings;
    }

    static Table of(Table table, List<Warning> warnings) {
        return new SourcedTable(table, warnings);
    }

    static List<Warning> warningsOf(Relation table) {
        return table instanceof SourcedTable sourced ? sourced.warnings : List.of();
    }

    @Override
    public Table copy() {
        return of(super.copy(), warnings);
    }

    @Override
    public Table emptyCopy() {
        return of(super.emptyCopy(), warnings);
    }

    /** Tablesaw filters and sorts into such a copy. */
    @Override
    public Table emptyCopy(int rowSize) {
        return of(super.emptyCopy(rowSize), warnings);
    }

    @Override
    public Table selectColumns(String... columnNames) {
        return of(super.selectColumns(columnNames), warnings);
    }

    /**
     * Columns that are not named follow the rest. Tablesaw wants every name, so a result that gained a column would break
     * a program that lists those it knew.
     */
    @Override
    public Table reorderColumns(String... columnNames) {
        List<String> named = List.of(columnNames);
        Stream<String> others =
                columnNames().stream().filter(name -> named.stream().noneMatch(name::equalsIgnoreCase));
        return of(super.reorderColumns(Stream.concat(named.stream(), others).toArray(String[]::new)), warnings);
    }

    @Override
    public Table append(Relation other) {
        warnings = Lists.join(warnings, warningsOf(other));
        return super.append(other);
    }
}

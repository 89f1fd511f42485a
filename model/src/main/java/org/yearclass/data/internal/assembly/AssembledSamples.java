package org.yearclass.data.internal.assembly;

import java.time.Month;
import java.util.List;
import org.yearclass.data.internal.Problems;
import org.yearclass.internal.Frame;

/**
 * What an import found.
 *
 * @param columns how each column was read
 * @param problems the gravest first
 */
public record AssembledSamples(
        String name,
        SampleTables tables,
        Month yearStart,
        Frame columns,
        List<Problems.Problem> problems,
        Frame settings) {}

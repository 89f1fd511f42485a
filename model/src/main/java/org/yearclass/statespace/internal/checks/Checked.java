package org.yearclass.statespace.internal.checks;

import java.io.Serializable;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;

/** What a check gives: its verdict as a short table, and the rows behind that. */
public record Checked(Frame verdict, Frame details, Findings findings) implements Serializable {}

package org.yearclass.data.internal.files;

/** One table as text: a file, a worksheet or an entry of an archive. {@code name} is that without its ending. */
public record Document(String source, String name, String text, boolean isSheet) {}

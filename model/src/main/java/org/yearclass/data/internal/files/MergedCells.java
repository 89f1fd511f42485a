package org.yearclass.data.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Finds the cells of a worksheet that are merged down a column, which the workbook library does not report. */
final class MergedCells {
    private MergedCells() {}

    /** By the first row of each, from 0. */
    static Map<Integer, List<CellRangeAddress>> of(byte[] workbook, String sheetId) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<CellRangeAddress> ranges = new ArrayList<>();
            for (Map<String, String> link : elements(zip, "xl/_rels/workbook.xml.rels", "Relationship")) {
                String target = link.getOrDefault("Target", "");
                if (sheetId.equals(link.get("Id"))) {
                    elements(zip, target.startsWith("/") ? target.substring(1) : "xl/" + target, "mergeCell")
                            .forEach(merged -> ranges.add(CellRangeAddress.valueOf(merged.getOrDefault("ref", "A1"))));
                }
            }
            return ranges.stream()
                    .filter(range -> range.getLastRow() > range.getFirstRow())
                    .collect(Collectors.groupingBy(CellRangeAddress::getFirstRow));
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** The attributes of each element of this name. */
    private static List<Map<String, String>> elements(ZipFile zip, String part, String name)
            throws IOException, XMLStreamException {
        List<Map<String, String>> found = new ArrayList<>();
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            return found;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(name)) {
                    found.add(IntStream.range(0, xml.getAttributeCount())
                            .boxed()
                            .collect(Collectors.toMap(
                                    xml::getAttributeLocalName, xml::getAttributeValue, (first, later) -> first)));
                }
            }
        }
        return found;
    }
}

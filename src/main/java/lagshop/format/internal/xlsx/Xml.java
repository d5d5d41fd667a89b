package lagshop.format.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lagshop.format.internal.text.Signatures;
import lagshop.format.internal.text.Text;
import lagshop.model.BadInputException;

/** Walks the elements of one part of a workbook. Entities and outside references are off, and depth is limited. */
final class Xml {
    private static final int MAX_DEPTH = 32;

    private final XMLStreamReader reader;
    private int depth;

    Xml(byte[] part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each "&amp;" towards these limits. Without a DTD, no entity can expand.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.elementAttributeLimit", "10000");
        int mark = Signatures.starts(part, "\357\273\277") ? 3 : 0;
        boolean wide = Signatures.starts(part, "\377\376") || Signatures.starts(part, "\376\377");
        reader = factory.createXMLStreamReader(new Text(part, mark, wide ? UTF_16 : UTF_8).reader());
    }

    /** The depth of the current element, to hand to {@link #nextWithin}. */
    int depth() {
        return depth;
    }

    /** Moves to the next element of the part; false at its end. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one at this depth; false once that has ended. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("A workbook has no DTD");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > MAX_DEPTH) {
                    throw new BadInputException("The workbook is nested past the limit of " + MAX_DEPTH + " levels.");
                }
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty if the element has none of that name. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** The text of an element that holds nothing else. Moves to its end. */
    String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    /** The text of a string that may be in runs of different fonts, without its phonetic guide. Moves to its end. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int parent = depth; nextWithin(parent); ) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic) {
                text.append(text());
            }
        }
        return XlsxEscapes.removed(text.toString());
    }
}

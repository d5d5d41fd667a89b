package lagshop.chart;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A chart's file, read by a strict XML parser. */
record ChartDocument(Element root) {
    static ChartDocument of(Chart chart) {
        try {
            return new ChartDocument(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(chart.file().getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement());
        } catch (SAXException | IOException | ParserConfigurationException failure) {
            throw new AssertionError("The chart is not well-formed XML", failure);
        }
    }

    /** The elements of this tag and class, without the legend's samples, which are paths. */
    List<Element> all(String tag, String className) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .filter(element ->
                        List.of(element.getAttribute("class").split(" ")).contains(className))
                .toList();
    }

    List<String> values(String tag, String className, String attribute) {
        return all(tag, className).stream()
                .map(element -> element.getAttribute(attribute))
                .toList();
    }

    String text() {
        return root.getTextContent();
    }
}

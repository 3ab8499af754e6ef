package org.matrizant.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.text.TextUtils;
import org.w3c.dom.Element;

/** Parts side by side, under a heading and above a legend. */
public final class Figure {
    public static final List<String> ENDINGS = List.of("svg", "png", "pdf");

    /** Pixels of a PNG to a point of the figure: 300 dpi at the width of a page. */
    private static final int RESOLUTION = 3;

    private static final int EDGE = 8;
    private static final int TITLE = 14;
    private static final int LINE = 16;

    static {
        System.setProperty("java.awt.headless", "true");
        // Or turned labels would go into SVG as outlines, which nobody can edit.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final List<String> heading;
    private final List<Part> parts;
    private final Part below;
    private final Dimension size;

    /** The heading's first line is the title. The figure is as large as all its lettering needs. */
    Figure(List<String> heading, List<Part> parts, Legend below) {
        this.heading = heading;
        this.parts = parts;
        double width = Math.max(
                parts.stream().mapToDouble(Part::width).sum(),
                IntStream.range(0, heading.size())
                        .mapToDouble(i -> Text.width(heading.get(i), i == 0 ? TITLE : Text.SMALL))
                        .max()
                        .orElse(0));
        this.below = below.within(width);
        size = new Dimension(
                (int) Math.max(width, this.below.width()) + 2 * EDGE,
                (int) (top() + height() + this.below.height()) + EDGE);
    }

    /** For measuring. */
    static Graphics2D scratch() {
        return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    }

    private double top() {
        return EDGE + LINE * heading.size();
    }

    private double height() {
        return parts.stream().mapToDouble(Part::height).max().orElse(0);
    }

    private void draw(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setPaint(Color.WHITE);
        graphics.fill(new Rectangle(size));
        for (int i = 0; i < heading.size(); i++) {
            graphics.setPaint(i == 0 ? Color.BLACK : Color.DARK_GRAY);
            Text.draw(graphics, heading.get(i), i == 0 ? TITLE : Text.SMALL, EDGE, EDGE + LINE * (i + 0.4), 0);
        }
        double left = EDGE;
        for (Part part : parts) {
            draw(graphics, part, left, top());
            left += part.width();
        }
        draw(graphics, below, EDGE, top() + height());
    }

    private static void draw(Graphics2D graphics, Part part, double x, double y) {
        Graphics2D own = (Graphics2D) graphics.create();
        own.translate(x, y);
        part.draw(own);
        own.dispose();
    }

    /** One page of its own size. The lettering is drawn as outlines, so the file needs no font. */
    public byte[] pdf() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width, size.height);
            draw(graphics);
            graphics.dispose();
            PDPage page = new PDPage(new PDRectangle(size.width, size.height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            heading.stream().findFirst().ifPresent(document.getDocumentInformation()::setTitle);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    public byte[] png() throws IOException {
        ImageIO.setUseCache(false); // its cache is a temporary file
        BufferedImage image =
                new BufferedImage(RESOLUTION * size.width, RESOLUTION * size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(RESOLUTION, RESOLUTION);
        draw(graphics);
        return ChartUtils.encodeAsPNG(image);
    }

    /** In the format with one of the {@link #ENDINGS}. */
    public byte[] as(String ending) throws IOException {
        return ending.equals("svg") ? svg() : ending.equals("png") ? png() : pdf();
    }

    public byte[] svg() throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(size);
            draw(graphics);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
            StringWriter text = new StringWriter();
            graphics.stream(root, text, false, true);
            return text.toString().replaceFirst("<!DOCTYPE[^>]*>", "").getBytes(UTF_8);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.evobeat.core.edge;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evobeat.core.detect.Sdd;
import org.evobeat.core.signal.Biquad;
import org.evobeat.core.signal.Butterworth;
import org.evobeat.core.signal.StateVariableSection;

/** The numbers of a device's filters, detector and segmenter, as C. */
final class PathSource {
    private PathSource() {}

    static String declarations(DevicePath path) {
        Sdd.Sizes sizes = path.detector().sizes(path.rate(), 0);
        return "#define EVOBEAT_RATE_HZ " + CText.number((float) path.rate()) + "\n"
                + define("FILTERS", path.filters().size())
                + define("FILTERS_BEFORE_DETECTOR", path.filtersBeforeDetector())
                + define(
                        "SECTIONS",
                        path.filters().stream()
                                .mapToInt(filter -> filter.sections(path.rate()).size())
                                .sum())
                + define("SDD_BLOCK", sizes.block())
                + define("SDD_KEEP", sizes.keep())
                + define("SDD_RADIUS", sizes.radius())
                + define("SDD_WINDOW", sizes.window())
                + define("BEFORE", path.segment().before())
                + define("AFTER", path.segment().after())
                + "\nextern const evobeat_filter evobeat_filters[EVOBEAT_FILTERS + 1];\n";
    }

    private static String define(String name, int value) {
        return "#define EVOBEAT_" + name + " " + value + "\n";
    }

    static String definitions(DevicePath path) {
        StringBuilder sections = new StringBuilder();
        StringBuilder filters = new StringBuilder("const evobeat_filter evobeat_filters[EVOBEAT_FILTERS + 1] = {\n");
        for (int i = 0; i < path.filters().size(); i++) {
            Butterworth filter = path.filters().get(i);
            List<Biquad> biquads = filter.sections(path.rate());
            sections.append(CText.comment(filter.toStep().toString()))
                    .append("\nstatic const evobeat_section filter_" + i + "[] = {\n");
            biquads.forEach(biquad -> sections.append(section(StateVariableSection.of(biquad))));
            sections.append("};\n\n");
            filters.append("    {filter_" + i + ", " + biquads.size() + "},\n");
        }
        return sections.append(filters).append("    {0, 0},\n};\n").toString();
    }

    private static String section(StateVariableSection section) {
        return Stream.of(
                        section.g1(),
                        section.g2(),
                        section.g3(),
                        section.inputMix(),
                        section.bandMix(),
                        section.lowMix())
                .map(CText::number)
                .collect(Collectors.joining(", ", "    {", "},\n"));
    }
}

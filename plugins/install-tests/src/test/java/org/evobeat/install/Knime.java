package org.evobeat.install;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a user can do in KNIME, with one workflow open at a time. The tests call it, and the driver bundle carries it
 * out in KNIME's own process. Nodes go by their number in the workflow. Port 0 is for flow variables; data ports count
 * from 1. The keys of nested settings are joined by slashes.
 */
public interface Knime {
    /** Starts a line of KNIME's standard output that holds the answer to a call. */
    String ANSWER = "@answer ";

    /** A call on its way to KNIME. */
    record Call(String method, Class<?>[] types, Object[] arguments) implements Serializable {}

    /** What a call returned, or the stack trace of its failure. */
    record Answer(Object value, String failure) implements Serializable {}

    /** A node on the canvas. Its message is empty, or starts with {@code WARNING: } or {@code ERROR: }. */
    record Node(int id, String factory, String state, String message) implements Serializable {}

    /** A node in the repository, with the text of its help page. */
    record Entry(String name, String category, boolean hasIcon, String description) implements Serializable {}

    /** A column, with the name of its type. */
    record Column(String name, String type, Map<String, String> properties) implements Serializable {}

    Map<String, Entry> repository();

    /** The titles of the repository's folders, by path. */
    Map<String, String> categories();

    /** The warnings, errors and coding problems that KNIME has logged since the last call of this. */
    String takeLog();

    void create(String folder) throws Exception;

    /** Opens a workflow, and gives the warnings and errors of loading it. */
    String open(String folder) throws Exception;

    void save() throws Exception;

    void close();

    int add(String factory) throws Exception;

    void connect(int from, int output, int to, int input);

    List<Node> nodes();

    /** The settings as the node itself saves them. */
    Map<String, String> settings(int node) throws Exception;

    /** Changes saved settings. A value is a string, int, double, boolean or string array. */
    void set(int node, Map<String, Object> values) throws Exception;

    /** Empties the saved settings, as if they were from a version that had none of them. */
    void forgetSettings(int node) throws Exception;

    void control(int node, String key, String flowVariable) throws Exception;

    /** The JSON from which KNIME's front end draws the node's dialog. */
    String openDialog(int node);

    /** Presses OK on a dialog that holds this JSON data, and gives the JSON of KNIME's response. */
    String applyDialog(int node, String data);

    void execute();

    /** Starts a node, cancels it once it shows more than this much progress, and waits until it has stopped. */
    void cancelAfter(int node, double progress) throws InterruptedException;

    /** The columns at an output, whether the node has run or is only configured. */
    List<Column> columns(int node, int port);

    /** The rows at an output by key, in order. Each cell reads as its class's simple name, a colon and its text. */
    Map<String, List<String>> rows(int node, int port, List<String> columns);

    /** A column's cells as the PNG files that the table view shows, each within so many pixels. */
    List<byte[]> pictures(int node, int port, String column, int width, int height);

    String summary(int node, int port);

    /** The HTML that the front end gets for an output that is no table. */
    String page(int node, int port) throws Exception;

    /** The page of the node's own view, as KNIME serves it to its front end; empty if the node has no view. */
    String nodeView(int node) throws Exception;

    /** The text in the classic interface's window for the same. */
    String classicView(int node, int port) throws Exception;

    Map<String, String> flowVariables(int node);
}

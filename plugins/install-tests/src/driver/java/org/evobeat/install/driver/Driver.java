package org.evobeat.install.driver;

import java.awt.Dimension;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.evobeat.install.Knime;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.MissingValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** Does what the tests ask, through KNIME's workflow manager and the services behind its dialogs. */
final class Driver implements Knime {
    private static final String MODEL = "model";

    private final StringWriter log = new StringWriter();
    private WorkflowManager workflow;
    private Path folder;

    Driver() {
        NodeLogger.addWriter(log, NodeLogger.LEVEL.WARN, NodeLogger.LEVEL.FATAL);
    }

    @Override
    public Map<String, Entry> repository() {
        Map<String, Entry> entries = new HashMap<>();
        NodeSpecCollectionProvider.getInstance().getActiveNodes().forEach((factory, spec) -> {
            if (factory.startsWith("org.evobeat.knime.")) {
                entries.put(
                        factory,
                        new Entry(
                                spec.metadata().nodeName(),
                                spec.metadata().categoryPath(),
                                spec.icon() != null && !spec.icon().equals(NodeFactory.getDefaultIcon()),
                                HelpPage.text(factory)));
            }
        });
        return entries;
    }

    @Override
    public Map<String, String> categories() {
        return NodeSpecCollectionProvider.getInstance().getCategoryExtensions().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getName()));
    }

    @Override
    public String takeLog() {
        String text = log.toString();
        log.getBuffer().delete(0, text.length());
        return text;
    }

    @Override
    public void create(String path) throws Exception {
        folder = Files.createDirectories(Path.of(path));
        workflow = WorkflowManager.ROOT.createAndAddProject("Test", new WorkflowCreationHelper(context()));
        save();
    }

    @Override
    public String open(String path) throws Exception {
        folder = Path.of(path);
        WorkflowLoadResult result =
                WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
        workflow = result.getWorkflowManager();
        return result.getType() == LoadResultEntryType.Ok ? "" : result.getFilteredError("", LoadResultEntryType.Ok);
    }

    /** As on the desktop: the folder that holds the workflow is its local space. */
    private WorkflowContextV2 context() {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withUserId("EvoBeat")
                        .withLocalWorkflowPath(folder)
                        .withMountpoint("LOCAL", folder.getParent()))
                .withLocalLocation()
                .build();
    }

    @Override
    public void save() throws Exception {
        workflow.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close() {
        if (workflow != null) {
            WorkflowManager.ROOT.removeProject(workflow.getID());
            workflow = null;
        }
    }

    @Override
    public int add(String factory) throws Exception {
        return workflow.createAndAddNode(NodeFactoryProvider.getInstance()
                        .getNodeFactory(factory)
                        .orElseThrow())
                .getIndex();
    }

    @Override
    public void connect(int from, int output, int to, int input) {
        workflow.addConnection(id(from), output, id(to), input);
    }

    @Override
    public List<Node> nodes() {
        return workflow.getNodeContainers().stream()
                .map(node -> new Node(
                        node.getID().getIndex(),
                        ((NativeNodeContainer) node)
                                .getNode()
                                .getFactory()
                                .getClass()
                                .getName(),
                        node.getNodeContainerState().toString(),
                        text(node.getNodeMessage())))
                .toList();
    }

    private static String text(NodeMessage message) {
        return message.getMessageType() == NodeMessage.Type.RESET
                ? ""
                : message.getMessageType() + ": " + message.getMessage();
    }

    @Override
    public Map<String, String> settings(int node) {
        return SettingsTree.flatten(modelSettings(node));
    }

    private NodeSettings modelSettings(int node) {
        NodeSettings model = new NodeSettings(MODEL);
        NodeContext.pushContext(container(node));
        try {
            container(node).getNode().saveModelSettingsTo(model);
        } finally {
            NodeContext.removeLastContext();
        }
        return model;
    }

    @Override
    public void set(int node, Map<String, Object> values) throws InvalidSettingsException {
        NodeSettings settings = savedSettings(node);
        for (Map.Entry<String, Object> value : values.entrySet()) {
            SettingsTree.put(settings, MODEL + "/" + value.getKey(), value.getValue());
        }
        workflow.loadNodeSettings(id(node), settings);
    }

    @Override
    public void forgetSettings(int node) throws InvalidSettingsException {
        NodeSettings settings = savedSettings(node);
        settings.addNodeSettings(MODEL);
        workflow.loadNodeSettings(id(node), settings);
    }

    @Override
    public void control(int node, String key, String flowVariable) throws InvalidSettingsException {
        NodeSettings settings = savedSettings(node);
        SettingsTree.put(settings, "variables/version", "V_2019_09_13");
        SettingsTree.put(settings, "variables/tree/" + key + "/used_variable", flowVariable);
        SettingsTree.put(settings, "variables/tree/" + key + "/exposed_variable", null);
        workflow.loadNodeSettings(id(node), settings);
    }

    private NodeSettings savedSettings(int node) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings("node");
        workflow.saveNodeSettings(id(node), settings);
        if (!settings.containsKey(MODEL)) {
            settings.addNodeSettings(modelSettings(node));
        }
        return settings;
    }

    @Override
    public String openDialog(int node) {
        return dialogs().callInitialDataService(NodeWrapper.of(container(node)));
    }

    @Override
    public String applyDialog(int node, String data) {
        NodeWrapper wrapper = NodeWrapper.of(container(node));
        try {
            return dialogs().callApplyDataService(wrapper, "{\"data\":" + data + ",\"flowVariableSettings\":{}}");
        } finally {
            dialogs().deactivateDataServices(wrapper);
        }
    }

    private static DataServiceManager<NodeWrapper> dialogs() {
        return NodeDialogManager.getInstance().getDataServiceManager();
    }

    @Override
    public void execute() {
        workflow.executeAllAndWaitUntilDone();
    }

    @Override
    public void cancelAfter(int node, double progress) throws InterruptedException {
        NativeNodeContainer container = container(node);
        workflow.executeUpToHere(id(node));
        while (!workflow.waitWhileInExecution(20, TimeUnit.MILLISECONDS)) {
            Double shown = container.getProgressMonitor().getProgress();
            if (shown != null && shown > progress) {
                workflow.cancelExecution(container);
                // Only a guard against waiting for ever.
                if (!workflow.waitWhileInExecution(5, TimeUnit.MINUTES)) {
                    throw new IllegalStateException("The node does not stop");
                }
            }
        }
    }

    @Override
    public List<Column> columns(int node, int port) {
        return ((DataTableSpec) output(node, port).getPortObjectSpec())
                .stream().map(Driver::column).toList();
    }

    private static Column column(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        return new Column(
                column.getName(),
                column.getType().getName(),
                Collections.list(properties.properties()).stream()
                        .collect(Collectors.toMap(key -> key, properties::getProperty)));
    }

    @Override
    public Map<String, List<String>> rows(int node, int port, List<String> columns) {
        BufferedDataTable table = (BufferedDataTable) output(node, port).getPortObject();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (DataRow row : table) {
            rows.put(
                    row.getKey().getString(),
                    columns.stream()
                            .map(name -> text(row.getCell(table.getSpec().findColumnIndex(name))))
                            .toList());
        }
        return rows;
    }

    private static String text(DataCell cell) {
        return cell.getClass().getSimpleName() + ":"
                + (cell instanceof MissingValue missing && missing.getError() != null ? missing.getError() : cell);
    }

    @Override
    public List<byte[]> pictures(int node, int port, String column, int width, int height) {
        BufferedDataTable table = (BufferedDataTable) output(node, port).getPortObject();
        return PortViews.pictures(table, column, new Dimension(width, height));
    }

    @Override
    public String summary(int node, int port) {
        return output(node, port).getPortObject().getSummary();
    }

    @Override
    public String page(int node, int port) throws IOException {
        return PortViews.page(container(node), port);
    }

    @Override
    public String nodeView(int node) throws IOException {
        return NodeViews.page(container(node));
    }

    @Override
    public String classicView(int node, int port) throws Exception {
        return PortViews.classicText(output(node, port).getPortObject());
    }

    @Override
    public Map<String, String> flowVariables(int node) {
        return output(node, 0).getFlowObjectStack().getAllAvailableFlowVariables().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getValueAsString()));
    }

    private NodeID id(int node) {
        return workflow.getID().createChild(node);
    }

    private NativeNodeContainer container(int node) {
        return (NativeNodeContainer) workflow.getNodeContainer(id(node));
    }

    private NodeOutPort output(int node, int port) {
        return container(node).getOutPort(port);
    }
}

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="evobeat" name="EvoBeat" description="Finds and names abnormal heartbeats." icon="org/evobeat/knime/nodes/evobeat.png"/>
    <!-- generated categories -->
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <!-- generated nodes -->
  </extension>
  <extension point="org.knime.core.PortType">
    <portType name="EvoBeat model" color="#b3203b" hidden="false"
              objectClass="org.evobeat.knime.model.ModelPortObject"
              objectSerializer="org.evobeat.knime.model.ModelPortObject$Serializer"
              specClass="org.evobeat.knime.model.ModelPortSpec"
              specSerializer="org.evobeat.knime.model.ModelPortSpec$Serializer"/>
  </extension>
  <extension point="org.knime.core.DataType">
    <DataType cellClass="org.evobeat.knime.table.EcgCell">
      <serializer cellClass="org.evobeat.knime.table.EcgCell" serializerClass="org.evobeat.knime.table.EcgCell$Serializer"/>
    </DataType>
  </extension>
  <extension point="org.knime.core.DataValueRenderer">
    <dataValue valueClass="org.evobeat.knime.table.EcgValue">
      <renderer rendererFactoryClass="org.evobeat.knime.table.EcgRenderer$Factory" suggestAsDefault="true"/>
    </dataValue>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.evobeat.install.driver.DriverApplication"/>
    </application>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community" factory-class="org.evobeat.install.driver.OddTableNodeFactory"/>
  </extension>
</plugin>

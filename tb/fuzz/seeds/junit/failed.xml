<testsuites><testsuite name="eanupc.regress"><properties>
<property name="format" value="1"/>
<property name="seed" value="1"/>
<property name="scans" value="8"/>
<property name="first_case" value="0"/>
<property name="config" value=""/>
<property name="shard" value="1"/>
<property name="shards" value="1"/>
<property name="mismatches" value="1"/>
<property name="failed_checks" value="0"/>
<property name="coverage/configurations/small" value="8"/>
</properties><testcase name="case 1"><failure type="mismatch" message="a"/></testcase></testsuite></testsuites>

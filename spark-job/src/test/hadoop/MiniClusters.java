package org.polhode;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** Runs HDFS and YARN on loopback until it is killed, and writes their settings to the folder that it is given. */
public final class MiniClusters {
    private MiniClusters() {}

    public static void main(String[] arguments) throws Exception {
        Configuration conf = new YarnConfiguration();
        conf.set("hadoop.tmp.dir", new File("hadoop").getAbsolutePath());
        conf.set("dfs.replication", "1");
        MiniDFSCluster hdfs = new MiniDFSCluster.Builder(conf, new File("dfs").getAbsoluteFile()).build();
        hdfs.waitActive();

        conf.set("fs.defaultFS", hdfs.getURI().toString());
        conf.set("yarn.resourcemanager.hostname", "localhost");
        conf.set("yarn.nodemanager.hostname", "localhost");
        conf.set("yarn.nodemanager.disk-health-checker.enable", "false");
        conf.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
        conf.set("yarn.scheduler.capacity.root.queues", "default");
        conf.set("yarn.scheduler.capacity.root.default.capacity", "100");
        conf.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192");
        MiniYARNCluster yarn = new MiniYARNCluster("yarn", 1, 1, 1);
        yarn.init(conf);
        yarn.start();
        yarn.waitForNodeManagersToConnect(60_000);

        // The mini-cluster's own mapping of racks is on no client's class path.
        yarn.getConfig().unset("net.topology.node.switch.mapping.impl");
        // Without a file of YARN's own, its defaults would win, and a client would look for the wrong address.
        for (String file : List.of("core-site.xml", "yarn-site.xml")) {
            try (OutputStream out = Files.newOutputStream(Path.of(arguments[0], file))) {
                yarn.getConfig().writeXml(out);
            }
        }
        System.out.println(
                "Ready at " + hdfs.getURI() + " and " + yarn.getConfig().get("yarn.resourcemanager.address"));
        Thread.currentThread().join();
    }
}

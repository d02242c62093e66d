package org.avoj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.apache.spark.SparkConf;
import org.avoj.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paths that are refused before Spark starts. */
class SparkEngineTest {
  private static SparkConf deployed(String mode) {
    return new SparkConf(false).set("spark.submit.deployMode", mode);
  }

  private static String refusal(SparkConf conf, String command) {
    StringWriter said = new StringWriter();
    try (SparkEngine engine = new SparkEngine(conf)) {
      PrintWriter writer = new PrintWriter(said);
      assertThat(Main.run(command.split(" ", -1), writer, writer, engine)).isEqualTo(2);
    }
    return said.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "run job.json, job.json",
    "run --out=results, results",
    "run --pp 10=near.sgy, near.sgy",
    "run --ps=10=~/ps.sgy, ~/ps.sgy",
    "run --vpvs vpvs.txt, vpvs.txt",
    "run --vpvs 2 --horizon top.txt, top.txt",
    "run --vpvs well --calibration tie.json, tie.json",
    "run --background vp-unit=ft/s --background vp=vp.sgy, vp.sgy",
    "stack --vpvs vpvs.txt g.sgy --velocity v.txt --angles 0-10 --out stacks, vpvs.txt",
    "stack g.sgy --velocity v.txt --angles 0-10 --out stacks, g.sgy"
  })
  void aDriverOnTheClusterRefusesARelativePath(String command, String path) {
    assertThat(refusal(deployed("cluster"), command))
        .contains("'" + path + "' is a relative path", "--deploy-mode client");
  }

  @Test
  void aDriverInAKubernetesPodIsOnTheClusterThoughItIsStartedAsAClient() {
    SparkConf conf = deployed("client").set("spark.kubernetes.submitInDriver", "true");
    assertThat(refusal(conf, "run job.json")).contains("is a relative path");
  }

  @ParameterizedTest
  @CsvSource({
    "client, run hdfs:///job.json, hdfs:///job.json",
    "client, run --pp 10=s3a://survey/near.sgy, s3a://survey/near.sgy",
    "cluster, run --out hdfs:/results, hdfs:/results"
  })
  void aUrlIsRefusedInEitherMode(String mode, String command, String url) {
    assertThat(refusal(deployed(mode), command)).contains("'" + url + "' is a URL", "mount");
  }

  @Test
  void pathsThatMeanOneFileEverywherePass() {
    try (SparkEngine client = new SparkEngine(deployed("client"));
        SparkEngine cluster = new SparkEngine(deployed("cluster"))) {
      assertThatNoException().isThrownBy(() -> client.checkPath("near.sgy"));
      assertThatNoException().isThrownBy(() -> client.checkPath("C:/survey/near.sgy"));
      assertThatNoException().isThrownBy(() -> cluster.checkPath(System.getProperty("user.dir")));
    }
  }
}

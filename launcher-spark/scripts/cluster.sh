# Sourced from the project's root, after mvn package. Gives a script a Spark cluster on the loopback address, made from
# the Maven artifacts, and a folder $work. Both are gone when the script ends.

jar=$PWD/launcher-spark/target/plumbline-spark.jar
if [ ! -f "$jar" ]; then
  echo "$jar is missing; run mvn package first" >&2
  exit 2
fi
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$(mktemp -d)
workers=()

# This keeps the launcher from making its class-data archive in the background.
export JAVA_OPTS=-Xshare:auto
export SPARK_HOME=$work/spark SPARK_CONF_DIR=$work/spark/conf SPARK_LOCAL_DIRS=$work/spark/local
export SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
export SPARK_DAEMON_MEMORY=256m SPARK_DAEMON_JAVA_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"

# Ends processes and their children at once, as a power cut would.
cut_off() {
  local pid children
  for pid in "$@"; do
    kill -STOP "$pid" 2>/dev/null || continue
    children=$(pgrep -P "$pid" || true)
    # shellcheck disable=SC2086
    kill -KILL "$pid" $children 2>/dev/null || true
    wait "$pid" 2>/dev/null || true
  done
}

clean_up() {
  local status=$?
  # shellcheck disable=SC2046
  cut_off $(jobs -pr) 2>/dev/null
  if [ "$status" -ne 0 ]; then
    tail -n 30 "$work"/*.log "$work"/worker-*/*/*/stderr >&2 2>/dev/null || true
  fi
  rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# Waits up to five minutes for a command to succeed, while a process lives.
await() {
  local what=$1 pid=$2 deadline=$((SECONDS + 300))
  shift 2
  until "$@" 2>/dev/null; do
    kill -0 "$pid" 2>/dev/null || fail "a process ended while waiting for $what"
    [ "$SECONDS" -lt "$deadline" ] || fail "gave up waiting for $what"
    sleep 0.2
  done
}

# Starts a class in the background, by the command that Spark's launcher builds for it. Its id is then in $!.
spark_class() {
  local log=$1 words=() word
  shift
  while IFS= read -r -d '' word; do
    words+=("${word#$'\n'}")
  done < <("${jdk}java" -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main "$@")
  # The launcher's output begins with an empty word.
  "${words[@]:1}" >"$work/$log.log" 2>&1 </dev/null &
}

# Starts a master and two workers, on free ports. Each worker has room for so many executors of one core.
start_cluster() {
  local cores=${1:-1} jars number pid
  mkdir -p "$SPARK_HOME/jars" "$SPARK_CONF_DIR" "$SPARK_LOCAL_DIRS"
  IFS=: read -r -a jars <<<"$(cat launcher-spark/target/spark.classpath)"
  for number in "${!jars[@]}"; do
    ln -s "${jars[number]}" "$SPARK_HOME/jars/$number-${jars[number]##*/}"
  done
  cat >"$SPARK_CONF_DIR/spark-defaults.conf" <<CONF
spark.master.rest.enabled false
spark.ui.enabled false
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.driver.memory 512m
spark.executor.memory 512m
CONF
  spark_class master org.apache.spark.deploy.master.Master --host 127.0.0.1 --port 0 --webui-port 0
  pid=$!
  await "the master" "$pid" grep -q 'state: ALIVE' "$work/master.log"
  master=$(grep -o -m 1 'spark://127.0.0.1:[0-9]*' "$work/master.log")
  for number in 1 2; do
    spark_class "worker-$number" org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --port 0 --webui-port 0 \
      --cores "$cores" --memory "$((512 * cores))m" --work-dir "$work/worker-$number" "$master"
    workers+=($!)
  done
}

await_workers() {
  local number
  for number in 1 2; do
    await "a worker" "${workers[number - 1]}" grep -q 'Successfully registered' "$work/worker-$number.log"
  done
}

# Submits to the cluster in the background. The arguments after the log's name are those of spark-submit.
submit() {
  local log=$1
  shift
  spark_class "$log" org.apache.spark.deploy.SparkSubmit --master "$master" "$@"
}

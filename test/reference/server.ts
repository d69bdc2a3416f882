import { startJvm } from './jvm.js';

export interface ReferenceServer {
  /** Such as `http://127.0.0.1:40123/fhir`. */
  baseUrl: string;
  stop(): Promise<void>;
}

/** Starts an empty HAPI FHIR JPA server (R4) that keeps its data in memory. */
export async function startReferenceServer(): Promise<ReferenceServer> {
  // Start-up is most of this JVM's life, and the optimising compiler only slows that down.
  const jvm = await startJvm('server', ['-Xmx2g', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC']);
  return { baseUrl: await jvm.readLine(), stop: () => jvm.stop() };
}

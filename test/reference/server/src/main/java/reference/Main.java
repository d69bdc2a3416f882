package reference;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.jpa.provider.JpaSystemProvider;
import ca.uhn.fhir.jpa.provider.ValueSetOperationProvider;
import ca.uhn.fhir.jpa.search.DatabaseBackedPagingProvider;
import ca.uhn.fhir.jpa.term.api.ITermDeferredStorageSvc;
import ca.uhn.fhir.jpa.term.api.ITermReadSvc;
import ca.uhn.fhir.rest.server.RestfulServer;
import ca.uhn.fhir.rest.server.provider.ResourceProviderFactory;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.hl7.fhir.utilities.http.ManagedWebAccess;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Serves HAPI's JPA server on a free loopback port, prints its base URL, and ends when stdin closes. */
public final class Main {
  public static void main(String[] args) {
    ManagedWebAccess.setAccessPolicy(ManagedWebAccess.WebAccessPolicy.PROHIBITED);
    PrintStream announcements = System.out;
    System.setOut(System.err);
    try {
      int port = listen(fhirServlet(new AnnotationConfigApplicationContext(StorageConfig.class)));
      announcements.println("http://127.0.0.1:" + port + "/fhir");
      System.in.transferTo(OutputStream.nullOutputStream());
      System.exit(0);
    } catch (Exception failure) {
      // HAPI's scheduler threads would keep a JVM that failed to start alive.
      failure.printStackTrace();
      System.exit(1);
    }
  }

  private static RestfulServer fhirServlet(ApplicationContext beans) {
    var servlet = new RestfulServer(beans.getBean(FhirContext.class));
    servlet.registerProviders(beans.getBean(ResourceProviderFactory.class).createProviders());
    servlet.registerProvider(beans.getBean(JpaSystemProvider.class));
    servlet.registerProvider(beans.getBean(ValueSetOperationProvider.class));
    servlet.setPagingProvider(beans.getBean(DatabaseBackedPagingProvider.class));
    servlet.registerInterceptor(
        new PromptExpansion(beans.getBean(ITermDeferredStorageSvc.class), beans.getBean(ITermReadSvc.class)));
    return servlet;
  }

  private static int listen(RestfulServer servlet) throws Exception {
    var holder = new ServletHolder(servlet);
    holder.setInitOrder(0);
    var handler = new ServletContextHandler();
    handler.addServlet(holder, "/fhir/*");
    var server = new Server(new InetSocketAddress("127.0.0.1", 0));
    server.setHandler(handler);
    server.start();
    return ((ServerConnector) server.getConnectors()[0]).getLocalPort();
  }
}

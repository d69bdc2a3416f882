package reference;

import ca.uhn.fhir.interceptor.api.Hook;
import ca.uhn.fhir.interceptor.api.Pointcut;
import ca.uhn.fhir.jpa.term.api.ITermDeferredStorageSvc;
import ca.uhn.fhir.jpa.term.api.ITermReadSvc;
import ca.uhn.fhir.rest.api.server.RequestDetails;

/**
 * HAPI applies the filter of `$expand` only to value sets that its background job has indexed, and
 * the job runs every ten minutes. This runs it just before each expansion.
 */
public record PromptExpansion(ITermDeferredStorageSvc storage, ITermReadSvc terminology) {
  @Hook(Pointcut.SERVER_INCOMING_REQUEST_POST_PROCESSED)
  public synchronized boolean indexValueSets(RequestDetails request) {
    if ("$expand".equals(request.getOperation())) {
      storage.saveAllDeferred();
      terminology.preExpandDeferredValueSetsToTerminologyTables();
    }
    return true;
  }
}

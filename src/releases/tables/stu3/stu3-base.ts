// Written by `npm run generate`. See NOTICE.md.
import { Lazy } from '../../../fhir/lazy.js';
import type { Tables } from '../../format.js';

const tables: Tables = {
  base: `Annotation	["","complex-type","Element",[["","0-*"],["author[x]","0-1","Reference>Practitioner>Patient>RelatedPerson string"],["time","0-1","dateTime"],["text","1-1","string"]]]
BackboneElement	["","complex-type","Element",[["","0-*"],["modifierExtension","0-*","Extension",{"isModifier":true}]],{"abstract":true}]
CodeableConcept	["","complex-type","Element",[["","0-*"],["coding","0-*","Coding"],["text","0-1","string"]]]
Coding	["","complex-type","Element",[["","0-*"],["system","0-1","uri"],["version","0-1","string"],["code","0-1","code"],["display","0-1","string"],["userSelected","0-1","boolean"]]]
DomainResource	["","resource","Resource",[["","0-*",0,{"constraint":[{"key":"dom-2","severity":"error","expression":"contained.contained.empty()"},{"key":"dom-1","severity":"error","expression":"contained.text.empty()"},{"key":"dom-4","severity":"error","expression":"contained.meta.versionId.empty() and contained.meta.lastUpdated.empty()"},{"key":"dom-3","severity":"error","expression":"contained.where(('#'+id in %resource.descendants().reference).not()).empty()"}]}],["text","0-1","Narrative"],["contained","0-*","Resource"],["extension","0-*","Extension",{"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}],["modifierExtension","0-*","Extension",{"isModifier":true,"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}]],{"abstract":true}]
Element	["","complex-type",0,[["","0-*",0,{"constraint":[{"key":"ele-1","severity":"error","expression":"hasValue() | (children().count() > id.count())"}]}],["id","0-1","string",{"representation":["xmlAttr"]}],["extension","0-*","Extension",{"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}]],{"abstract":true}]
Extension	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"ext-1","severity":"error","expression":"extension.exists() != value.exists()"}]}],["url","1-1","uri",{"representation":["xmlAttr"]}],["value[x]","0-1","base64Binary boolean code date dateTime decimal id instant integer markdown oid positiveInt string time unsignedInt uri Address Age Annotation Attachment CodeableConcept Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio Reference SampledData Signature Timing Meta"]]]
Identifier	["","complex-type","Element",[["","0-*"],["use","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1identifier-use"}}],["type","0-1","CodeableConcept",{"binding":{"strength":"extensible","valueSet":"^1identifier-type"}}],["system","0-1","uri"],["value","0-1","string"],["period","0-1","Period"],["assigner","0-1","Reference>Organization"]]]
Meta	["","complex-type","Element",[["","0-*"],["versionId","0-1","id"],["lastUpdated","0-1","instant"],["profile","0-*","uri"],["security","0-*","Coding",{"binding":{"strength":"extensible","valueSet":"^1security-labels"}}],["tag","0-*","Coding",{"binding":{"strength":"example","valueSet":"^1common-tags"}}]]]
Narrative	["","complex-type","Element",[["","0-*"],["status","1-1","code",{"binding":{"strength":"required","valueSet":"^1narrative-status"}}],["div","1-1","xhtml",{"constraint":[{"key":"txt-1","severity":"error","expression":"htmlchecks()"},{"key":"txt-2","severity":"error","expression":"htmlchecks()"}]}]]]
Period	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"per-1","severity":"error","expression":"start.empty() or end.empty() or (start <= end)"}]}],["start","0-1","dateTime"],["end","0-1","dateTime"]]]
Quantity	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"qty-3","severity":"error","expression":"code.empty() or system.exists()"}]}],["value","0-1","decimal"],["comparator","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1quantity-comparator"}}],["unit","0-1","string"],["system","0-1","uri"],["code","0-1","code"]]]
Range	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"rng-2","severity":"error","expression":"low.empty() or high.empty() or (low <= high)"}]}],["low","0-1","Quantity<SimpleQuantity"],["high","0-1","Quantity<SimpleQuantity"]]]
Ratio	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"rat-1","severity":"error","expression":"(numerator.empty() xor denominator.exists()) and (numerator.exists() or extension.exists())"}]}],["numerator","0-1","Quantity"],["denominator","0-1","Quantity"]]]
Reference	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"ref-1","severity":"error","expression":"reference.startsWith('#').not() or (reference.substring(1).trace('url') in %resource.contained.id.trace('ids'))"}]}],["reference","0-1","string"],["identifier","0-1","Identifier"],["display","0-1","string"]]]
Resource	["","resource",0,[["","0-*"],["id","0-1","id"],["meta","0-1","Meta"],["implicitRules","0-1","uri",{"isModifier":true}],["language","0-1","code",{"binding":{"strength":"extensible","valueSet":"^1languages","additional":[{"purpose":"maximum","valueSet":"^1all-languages","isFallback":true}]}}]],{"abstract":true}]
SimpleQuantity	["Quantity","complex-type","Quantity",[["","0-*",0,{"constraint":[{"key":"sqty-1","severity":"error","expression":"comparator.empty()"}]}],["comparator","-0"]]]
Specimen	["","resource","DomainResource",[["","0-*"],["identifier","0-*","Identifier"],["accessionIdentifier","0-1","Identifier"],["status","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1specimen-status"}}],["type","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1v2-0487"}}],["subject","1-1","Reference>Patient>Group>Device>Substance"],["receivedTime","0-1","dateTime"],["parent","0-*","Reference>Specimen"],["request","0-*","Reference>ProcedureRequest"],["collection","0-1","BackboneElement"],["collection.collector","0-1","Reference>Practitioner"],["collection.collected[x]","0-1","dateTime Period"],["collection.quantity","0-1","Quantity<SimpleQuantity"],["collection.method","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-collection-method"}}],["collection.bodySite","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1body-site"}}],["processing","0-*","BackboneElement"],["processing.description","0-1","string"],["processing.procedure","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-processing-procedure"}}],["processing.additive","0-*","Reference>Substance"],["processing.time[x]","0-1","dateTime Period"],["container","0-*","BackboneElement"],["container.identifier","0-*","Identifier"],["container.description","0-1","string"],["container.type","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-container-type"}}],["container.capacity","0-1","Quantity<SimpleQuantity"],["container.specimenQuantity","0-1","Quantity<SimpleQuantity"],["container.additive[x]","0-1","CodeableConcept Reference>Substance",{"binding":{"strength":"example","valueSet":"^1v2-0371"}}],["note","0-*","Annotation"]]]
base64Binary	["","primitive-type","Element",[["","0-*"]]]
boolean	["","primitive-type","Element",[["","0-*"]]]
code	["","primitive-type","string",[["","0-*"]]]
date	["","primitive-type","Element",[["","0-*"]]]
dateTime	["","primitive-type","Element",[["","0-*"]]]
decimal	["","primitive-type","Element",[["","0-*"]]]
id	["","primitive-type","string",[["","0-*"]]]
instant	["","primitive-type","Element",[["","0-*"]]]
integer	["","primitive-type","Element",[["","0-*"]]]
markdown	["","primitive-type","string",[["","0-*"]]]
oid	["","primitive-type","uri",[["","0-*"]]]
positiveInt	["","primitive-type","integer",[["","0-*"]]]
string	["","primitive-type","Element",[["","0-*"]]]
time	["","primitive-type","Element",[["","0-*"]]]
unsignedInt	["","primitive-type","integer",[["","0-*"]]]
uri	["","primitive-type","Element",[["","0-*"]]]
uuid	["","primitive-type","uri",[["","0-*"]]]
xhtml	["","primitive-type","Element",[["","0-*"],["extension","-0"]]]`,
  resourceTypes: "Account ActivityDefinition AdverseEvent AllergyIntolerance Appointment AppointmentResponse AuditEvent Basic Binary BodySite Bundle CapabilityStatement CarePlan CareTeam ChargeItem Claim ClaimResponse ClinicalImpression CodeSystem Communication CommunicationRequest CompartmentDefinition Composition ConceptMap Condition Consent Contract Coverage DataElement DetectedIssue Device DeviceComponent DeviceMetric DeviceRequest DeviceUseStatement DiagnosticReport DocumentManifest DocumentReference EligibilityRequest EligibilityResponse Encounter Endpoint EnrollmentRequest EnrollmentResponse EpisodeOfCare ExpansionProfile ExplanationOfBenefit FamilyMemberHistory Flag Goal GraphDefinition Group GuidanceResponse HealthcareService ImagingManifest ImagingStudy Immunization ImmunizationRecommendation ImplementationGuide Library Linkage List Location Measure MeasureReport Media Medication MedicationAdministration MedicationDispense MedicationRequest MedicationStatement MessageDefinition MessageHeader NamingSystem NutritionOrder Observation OperationDefinition OperationOutcome Organization Parameters Patient PaymentNotice PaymentReconciliation Person PlanDefinition Practitioner PractitionerRole Procedure ProcedureRequest ProcessRequest ProcessResponse Provenance Questionnaire QuestionnaireResponse ReferralRequest RelatedPerson RequestGroup ResearchStudy ResearchSubject RiskAssessment Schedule SearchParameter Sequence ServiceDefinition Slot Specimen StructureDefinition StructureMap Subscription Substance SupplyDelivery SupplyRequest Task TestReport TestScript ValueSet VisionPrescription",
  nearNames: "Address Age Attachment Basic BodySite Bundle ContactDetail ContactPoint Contributor Count DataRequirement Device Distance Dosage Duration ElementDefinition HumanName Money ParameterDefinition Parameters RelatedArtifact SampledData Signature Substance Timing TriggerDefinition UsageContext elementdefinition-de",
  hotUrls: "^1body-site ^1identifier-type ^1identifier-use ^1narrative-status ^1quantity-comparator ^1specimen-collection-method ^1specimen-container-type ^1specimen-processing-procedure ^1specimen-status ^1v2-0371 ^1v2-0487 ^2identifier-type ^2identifier-use ^2narrative-status ^2quantity-comparator ^2specimen-status ^2v2/0203 ^2v2/0371 ^2v2/0373 ^2v2/0487 ^2v2/0488",
  folders: "^2 ^1 ^2v2/ ^2v3/",
  strayUrls: "^2CodeSystem/example ^2v2/0006/2.1 ^2v2/0006/2.4 ^2v2/0360/2.3.1 ^2v2/0360/2.7 ^2v2/0391/2.4 ^2v2/0391/2.6 http://www.hl7.org/fhir/contractaction http://www.hl7.org/fhir/contractactorrole http://www.hl7.org/fhir/contractsignertypecodes",
  near: new Lazy(() => import('./stu3-near.js')),
  hot: new Lazy(() => import('./stu3-hot.js')),
  resources: [
    new Lazy(() => import('./stu3-resources-0.js')),
    new Lazy(() => import('./stu3-resources-1.js')),
    new Lazy(() => import('./stu3-resources-2.js')),
    new Lazy(() => import('./stu3-resources-3.js')),
  ],
  profiles: [
    new Lazy(() => import('./stu3-profiles-0.js')),
    new Lazy(() => import('./stu3-profiles-1.js')),
    new Lazy(() => import('./stu3-profiles-2.js')),
    new Lazy(() => import('./stu3-profiles-3.js')),
  ],
  codes: [
    new Lazy(() => import('./stu3-codes-0.js')),
    new Lazy(() => import('./stu3-codes-1.js')),
    new Lazy(() => import('./stu3-codes-2.js')),
    new Lazy(() => import('./stu3-codes-3.js')),
    new Lazy(() => import('./stu3-codes-4.js')),
    new Lazy(() => import('./stu3-codes-5.js')),
    new Lazy(() => import('./stu3-codes-6.js')),
    new Lazy(() => import('./stu3-codes-7.js')),
    new Lazy(() => import('./stu3-codes-8.js')),
    new Lazy(() => import('./stu3-codes-9.js')),
    new Lazy(() => import('./stu3-codes-10.js')),
    new Lazy(() => import('./stu3-codes-11.js')),
    new Lazy(() => import('./stu3-codes-12.js')),
    new Lazy(() => import('./stu3-codes-13.js')),
    new Lazy(() => import('./stu3-codes-14.js')),
    new Lazy(() => import('./stu3-codes-15.js')),
    new Lazy(() => import('./stu3-codes-16.js')),
    new Lazy(() => import('./stu3-codes-17.js')),
    new Lazy(() => import('./stu3-codes-18.js')),
    new Lazy(() => import('./stu3-codes-19.js')),
    new Lazy(() => import('./stu3-codes-20.js')),
    new Lazy(() => import('./stu3-codes-21.js')),
    new Lazy(() => import('./stu3-codes-22.js')),
    new Lazy(() => import('./stu3-codes-23.js')),
  ],
};
export default tables;

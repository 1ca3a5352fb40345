AWSTemplateFormatVersion: "2010-09-09"
Description: A user pool for Storekey, and the function that forwards its sign-up events.

Parameters:
  StorekeyUrl: {Type: String, Description: "STOREKEY_PUBLIC_URL, with no final slash."}
  ServiceKey: {Type: String, NoEcho: true, Description: One of STOREKEY_SERVICE_KEYS.}
  DomainPrefix: {Type: String, Description: The first label of the hosted UI's address.}

Resources:
  Pool:
    Type: AWS::Cognito::UserPool
    DeletionPolicy: Retain
    Properties:
      UsernameAttributes: [email]
      UsernameConfiguration: {CaseSensitive: false}
      AutoVerifiedAttributes: [email]
      UserAttributeUpdateSettings: {AttributesRequireVerificationBeforeUpdate: [email]}
      LambdaConfig:
        PreSignUp: {Fn::GetAtt: [Forwarder, Arn]}
        PostConfirmation: {Fn::GetAtt: [Forwarder, Arn]}

  Domain:
    Type: AWS::Cognito::UserPoolDomain
    Properties: {UserPoolId: {Ref: Pool}, Domain: {Ref: DomainPrefix}}

  Client:
    Type: AWS::Cognito::UserPoolClient
    Properties:
      UserPoolId: {Ref: Pool}
      GenerateSecret: false
      PreventUserExistenceErrors: ENABLED
      ExplicitAuthFlows: [ALLOW_USER_PASSWORD_AUTH, ALLOW_USER_SRP_AUTH, ALLOW_REFRESH_TOKEN_AUTH]
      SupportedIdentityProviders: [COGNITO]
      AllowedOAuthFlowsUserPoolClient: true
      AllowedOAuthFlows: [code]
      AllowedOAuthScopes: [openid, email]
      CallbackURLs: [{Fn::Sub: "${StorekeyUrl}/auth/callback"}]
      LogoutURLs: [{Ref: StorekeyUrl}]

  Forwarder:
    Type: AWS::Lambda::Function
    Properties:
      Runtime: nodejs22.x
      Handler: index.handler
      Timeout: 5
      Role: {Fn::GetAtt: [ForwarderRole, Arn]}
      Environment:
        Variables: {STOREKEY_URL: {Ref: StorekeyUrl}, SERVICE_KEY: {Ref: ServiceKey}}
      Code:
        ZipFile: |
          exports.handler = async (event) => {
            const reply = await fetch(`${process.env.STOREKEY_URL}/api/v1/service/triggers/cognito`, {
              method: "POST",
              headers: { "Content-Type": "application/json", "X-API-Key": process.env.SERVICE_KEY },
              body: JSON.stringify(event),
              signal: AbortSignal.timeout(4000),
            }).catch(() => null);
            if (reply?.ok) return reply.json();
            console.error("Storekey answered", reply?.status);
            // The person is confirmed whatever happens here, and their first login makes up for it.
            if (event.triggerSource.startsWith("PostConfirmation")) return event;
            // Cognito shows this text to the person.
            throw new Error(reply?.status === 403 ? (await reply.json()).detail : "Sign-up is unavailable. Try again shortly");
          };

  ForwarderRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement: [{Effect: Allow, Principal: {Service: lambda.amazonaws.com}, Action: "sts:AssumeRole"}]
      ManagedPolicyArns: [{Fn::Sub: "arn:${AWS::Partition}:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole"}]

  PoolMayInvoke:
    Type: AWS::Lambda::Permission
    Properties:
      FunctionName: {Ref: Forwarder}
      Action: "lambda:InvokeFunction"
      Principal: cognito-idp.amazonaws.com
      SourceArn: {Fn::GetAtt: [Pool, Arn]}

  GroupsPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: What a Storekey node needs when STOREKEY_DIRECTORY is cognito-groups.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action:
              - cognito-idp:AdminAddUserToGroup
              - cognito-idp:AdminRemoveUserFromGroup
              - cognito-idp:CreateGroup
              - cognito-idp:ListUsers
            Resource: {Fn::GetAtt: [Pool, Arn]}

Outputs:
  Issuer: {Description: For STOREKEY_OIDC_ISSUER., Value: {Fn::GetAtt: [Pool, ProviderURL]}}
  ClientId: {Description: For STOREKEY_OIDC_CLIENT_ID., Value: {Ref: Client}}
  GroupsPolicyArn: {Value: {Ref: GroupsPolicy}}
